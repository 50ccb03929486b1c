import { resolve } from "node:path";
import { LIBRARY_PATHS, packageFolders } from "./own-files.ts";
import { realPathOf } from "./real-path.ts";

/** The kinds of access that Deno controls, each widened by `--allow-KIND`. */
export const PERMISSION_KINDS = [
  "read",
  "write",
  "net",
  "env",
  "run",
  "sys",
  "ffi",
  "import",
] as const;

/** A kind of access. */
export type PermissionKind = typeof PERMISSION_KINDS[number];

/** What the user allows beyond the sandbox: everything of a kind, or a list. */
export type Grants = { readonly [Kind in PermissionKind]?: true | readonly string[] };

/** Gives a script's permissions. Relative paths in the grants start at the working directory. */
export function sandboxPermissions(
  folder: string,
  output: string,
  grants: Grants,
): Deno.PermissionOptionsObject {
  const standing: { [Kind in PermissionKind]?: string[] } = {
    // WebAssembly packages read their own files.
    read: [folder, ...LIBRARY_PATHS, ...packageFolders()],
    write: spellings("write", output),
    env: ["SOURCE_DATE_EPOCH"],
  };
  return Object.fromEntries(PERMISSION_KINDS.map((kind) => {
    const granted = grants[kind] ?? [];
    if (granted === true) return [kind, true];
    const list = [...standing[kind] ?? [], ...granted.flatMap((item) => spellings(kind, item))];
    return [kind, list.length > 0 && list];
  }));
}

// Deno goes by names, and a script reaches "../data" from the real path of its folder.
function spellings(kind: PermissionKind, item: string): string[] {
  const isPath = ["read", "write", "ffi"].includes(kind) || (kind === "run" && /[\\/]/.test(item));
  return isPath ? [resolve(item), realPathOf(resolve(item))] : [item];
}
