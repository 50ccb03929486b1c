import { pathToFileURL } from "node:url";
import { PegboardError } from "../base/problem.ts";

/** Runs a script and gives its default export, or what that gives if it is a function. */
export async function defaultExport(file: string): Promise<unknown> {
  const module = await import(pathToFileURL(file).href);
  if (!("default" in module)) {
    const message = 'the script has no default export; end it with "export default board;"';
    throw new PegboardError(message);
  }
  return await (typeof module.default === "function" ? module.default() : module.default);
}
