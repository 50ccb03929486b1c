import type { Problem } from "../../../base/problem.ts";
import type { TaskDescription } from "../types.ts";

/** The first request to a task process: load the file. */
export interface Load {
  readonly file: string;
  readonly output: string;
  readonly permissions: Deno.PermissionOptionsObject;
  readonly allowsPackages: boolean;
  readonly params: readonly string[];
  /** What sets the replies apart from all that the task prints. The task never sees it. */
  readonly mark: string;
}

/** Every later request: one call of a task's `run` or `each`. */
export interface Call {
  readonly task: string;
  /** For `each`, just one. */
  readonly inputs: readonly string[];
  /** A folder for files that are not whole yet, which no other call uses. */
  readonly drafts: string;
}

/** What a call was seen to do. The paths are absolute. */
export interface Effects {
  /** The files that it, or the loading of the task file, imported or read. */
  readonly read: readonly string[];
  /** The files that it wrote. */
  readonly written: readonly string[];
  /** The files that it only added to, as to a log. */
  readonly extended: readonly string[];
  /** The names of the parameters that nothing has asked for. */
  readonly unusedParams: readonly string[];
}

/** The answer to a request. */
export type Reply<T> = { readonly value: T } | { readonly problem: Problem };

/** The answer to either kind of request, or word of an import, which comes even if it fails. */
export type AnyReply = Reply<TaskDescription[] | Effects> | { readonly imported: string };
