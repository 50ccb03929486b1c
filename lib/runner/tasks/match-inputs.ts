import { isAbsolute, join, parse, posix, resolve } from "node:path";
import { statOf } from "../../base/file-error.ts";
import { isInside } from "../../base/inside.ts";
import { PegboardError } from "../../base/problem.ts";
import { wildcardPattern } from "../../base/wildcard.ts";
import { explainDenial } from "../explain-denial.ts";
import type { Grants } from "../permissions.ts";
import { realPathOf } from "../real-path.ts";
import { namesIn } from "./state/digest.ts";
import type { TaskFile } from "./task-file.ts";

const WILD = /[*?[{]/;

/** Gives what some patterns match, sorted. One that starts with `!` takes matches away. */
export function matchInputs(
  patterns: readonly string[],
  place: TaskFile,
  grants: Grants,
): string[] {
  const found = new Set<string>();
  for (const written of patterns) {
    const excludes = written.startsWith("!");
    const pattern = posix.normalize(written.slice(excludes ? 1 : 0).replaceAll("\\", "/"));
    const paths = matches(pattern, place, grants);
    for (const path of paths) found[excludes ? "delete" : "add"](path);
    if (paths.length === 0 && !excludes && !WILD.test(pattern)) {
      const file = resolve(place.folder, pattern);
      throw new PegboardError("this input is missing: no such file or folder", { file });
    }
  }
  return [...found].sort();
}

function matches(pattern: string, place: TaskFile, grants: Grants): string[] {
  const root = isAbsolute(pattern) ? parse(pattern).root : "";
  const parts = pattern.slice(root.length).split("/").filter(Boolean);
  const fixed = parts.splice(0, [...parts, "*"].findIndex((part) => WILD.test(part)));
  const start = root + fixed.join("/");
  const full = (path: string): string => resolve(place.folder, path);
  refuseUnreadable(full(start), place, grants);
  // A last ** means every file below, not the folders and their files too.
  const filesOnly = parts.at(-1) === "**";
  if (filesOnly) parts.push("*");

  const walk = (path: string, [part, ...rest]: string[]): string[] => {
    const entry = statOf(full(path));
    if (part === undefined) {
      const wanted = entry?.isDirectory ? !filesOnly : entry?.isFile && !pattern.endsWith("/");
      return wanted ? [path] : [];
    }
    if (!entry?.isDirectory) return [];
    const wildcard = wildcardPattern(part);
    const below = namesIn(full(path))
      .filter((name) => name === part || wildcard.test(name))
      // Copying programs keep an unfinished file under a hidden name.
      .filter((name) => part.startsWith(".") || !name.startsWith("."))
      .filter((name) => name === part || join(full(path), name) !== place.output)
      .map((name) => posix.join(path, name));
    if (part !== "**") return below.flatMap((child) => walk(child, rest));
    const folders = below.filter((child) => Deno.lstatSync(full(child)).isDirectory);
    return [...walk(path, rest), ...folders.flatMap((child) => walk(child, [part, ...rest]))];
  };
  return walk(start, parts);
}

// The matching is done outside the sandbox, and must show a task no more than it may read.
function refuseUnreadable(path: string, { file, folder }: TaskFile, { read = [] }: Grants): void {
  if (read === true) return;
  const readable = [folder, ...read.flatMap((item) => [resolve(item), realPathOf(resolve(item))])];
  if (readable.some((allowed) => isInside(path, allowed))) return;
  throw new PegboardError(explainDenial(`Requires read access to "${path}", run again`)!, { file });
}
