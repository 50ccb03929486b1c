import { dirname, resolve } from "node:path";
import { shellWord } from "./shell-word.ts";

const ACTIONS: Readonly<Record<string, string>> = {
  read: "read",
  write: "write",
  net: "use the network address",
  env: "use the environment variable",
  run: "run",
  sys: "ask the system for its",
  ffi: "load the native library",
  import: "import from",
};

/** Rewords Deno's denial of an access so that it names the narrowest flag that would allow it. */
export function explainDenial(message: string): string | undefined {
  const [, kind, subject] = /Requires (\w+) access(?: to "(.*)")?.*?, run again/s.exec(message) ??
    [];
  if (kind === undefined || !Object.hasOwn(ACTIONS, kind)) return undefined;
  const opening = "the sandbox does not let a script";
  if (subject === undefined) {
    return `${opening} do this, which needs full ${kind} access; --allow-${kind} would allow it`;
  }
  const target = ["read", "write", "ffi"].includes(kind) ? resolve(subject) : subject;
  // Files are written beside their place and then renamed, so writing needs the whole folder.
  const scope = kind === "write" && /\.\w+$/.test(target) ? dirname(target) : target;
  const flag = shellWord(`--allow-${kind}=${scope}`);
  return `${opening} ${ACTIONS[kind]} ${target}; ${flag} would allow it`;
}

/** Words the refusal of a package, for which Deno has no permission of its own. */
export function packageDenial(specifier?: string): string {
  const what = specifier === undefined ? "packages" : `the package ${specifier}`;
  return `the sandbox does not let a script import ${what}; --allow-import would allow it`;
}
