import { basename, dirname, join, resolve } from "node:path";
import { statOf } from "../../base/file-error.ts";
import { realPathOf } from "../../runner/real-path.ts";
import { SourceWatcher } from "../../runner/source-watcher.ts";

/** Gives the folder that a script may write in. */
export function outputOf(source: string): string {
  return resolve(dirname(source), "out");
}

/** Watches a script or a board file, and the data beside it. */
export function watchSource(source: string): SourceWatcher {
  return new SourceWatcher(inRealFolder(source), realPathOf(outputOf(source)));
}

/** Watches all that is in a folder, or beside a wildcard, but of other files only themselves. */
export function watchFiles(paths: readonly string[]): SourceWatcher {
  const files = paths.map(inRealFolder);
  const [first, info] = [files[0], statOf(files[0])];
  const folder = info?.isDirectory ? realPathOf(first) : dirname(first);
  const ignored = info?.isFile ? folder : join(folder, ".git");
  const watcher = new SourceWatcher(info?.isFile ? first : join(folder, "*"), ignored);
  for (const file of files) {
    watcher.add(file);
    if (!statOf(file)?.isDirectory) continue;
    // A build puts a new folder in the place of the old one, or of the one that holds it.
    watcher.add(dirname(file));
    for (const { name } of Deno.readDirSync(file)) watcher.add(join(file, name));
  }
  return watcher;
}

function inRealFolder(path: string): string {
  return join(realPathOf(dirname(resolve(path))), basename(resolve(path)));
}
