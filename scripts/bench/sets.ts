import { basename, join } from "node:path";
import { type Job, ROOT } from "./measure.ts";

/** Lists the files of a set in the shared corpus. */
function filesOf(folder: string, pattern: RegExp): string[] {
  const path = join(ROOT, "../shared/corpus/fab", folder);
  return [...Deno.readDirSync(path)].map(({ name }) => name).filter((name) => pattern.test(name))
    .sort().map((name) => join(path, name));
}

/** Lists a two-layer board of 0.6 MB. */
export function smallSet(): string[] {
  return filesOf("arduino-uno", /^arduino-uno\./);
}

/** Lists a 14-layer board of 18 MB. */
export function largeSet(): string[] {
  return filesOf("altium-limesdr/Gerber", /\.G/);
}

/** Lists the Gerber and drill files of a six-layer board with X2 nets. */
export function sixLayerSet(): string[] {
  return filesOf("kicad-olinuxino", /\.(gbr|drl)$/);
}

/** Makes the job of exporting each file with gerbv. */
export function gerbvEach(format: string, files: readonly string[]): Job {
  return files.map((file) => ["gerbv", "-x", format, "-o", `${basename(file)}.${format}`, file]);
}
