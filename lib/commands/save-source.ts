import { dirname, join, resolve } from "node:path";
import { createStack } from "../artwork/stack.ts";
import { refuseInput } from "../base/write-file.ts";
import { FileNames } from "../fab/save/file-names.ts";
import { refuseHandwork, saveKicadFiles } from "../fab/save/kicad-files.ts";
import { isScript } from "../runner/run-script.ts";
import { provisionalFolder, refuseFolder } from "./build-source.ts";
import { reportProblems, shownPath } from "./framework/report.ts";
import { print } from "./framework/terminal.ts";
import { type LoadOptions, loadProduct } from "./load-source.ts";

/** Saves a source as a KiCad board, prints its problems and files, and tells whether it succeeded. */
export async function saveSource(
  given: string,
  output: string | undefined,
  settings: Omit<LoadOptions, "output">,
): Promise<boolean> {
  const [source, named] = [resolve(given), output && resolve(output)];
  refuseFolder(source);
  // Naming a file does not open all of its folder to the script.
  const folder = join(dirname(source), "out");
  using _folder = isScript(source) ? provisionalFolder(folder) : undefined;
  const files = await loadProduct(source, "kicad", { ...settings, output: folder });
  if (files.problems.some(({ severity }) => severity === "error")) {
    reportProblems(files.problems);
    return false;
  }
  const path = named ?? join(folder, new FileNames(createStack(files.name)).claim("kicad_pcb"));
  if (!named) {
    await refuseInput(path, [source, files.origin ?? source]);
    await refuseHandwork(path);
  }
  const saved = await saveKicadFiles(files, path);
  reportProblems(saved.problems);
  print([[
    ["bold", files.name],
    `: saved as ${saved.files.map((file) => shownPath(file)).join(" and ")}`,
  ]]);
  return true;
}
