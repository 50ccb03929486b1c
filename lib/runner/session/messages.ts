import type { Problem } from "../../base/problem.ts";
import type { Completions, Dialog, SessionEvent } from "../../fab/live-session.ts";

/** The first message to a session's process. */
export interface Start {
  readonly permissions: Deno.PermissionOptionsObject;
  readonly allowsPackages: boolean;
  /** Whether it will be asked for pictures. */
  readonly pictures: boolean;
}

/** An entry as JavaScript, in which each declaration has become an assignment. */
export interface Compiled {
  readonly code: string;
  /** The names that it declares, and whether each is a constant. */
  readonly declares: readonly (readonly [name: string, constant: boolean])[];
  /** The file that its relative imports start from. */
  readonly file: string;
  /** Whether that file holds its text, line for line. */
  readonly fromFile: boolean;
}

/** What the sandbox can be asked. While `quiet`, it prints and shows nothing. */
export interface Calls {
  /** Runs the source, or without one makes an empty board. */
  load(
    job: { source?: string; board?: string; selection: readonly string[]; quiet: boolean },
  ): void;
  /** Selects parts, if any are given, and runs an entry. If it fails, `intact` tells of the board. */
  run(
    job: { entry: Compiled; selection?: readonly string[]; quiet: boolean },
  ): { text: string; awaited: boolean; selection?: readonly string[] } | {
    problem: Problem;
    intact: boolean;
  };
  /** Takes the last entry back, and tells whether it could. */
  undo(job: null): boolean;
  /** Gives a picture. */
  show(job: null): void;
  /** Reads a text file. */
  read(path: string): string;
  complete(text: string): Completions;
}

/** A message to the sandbox. */
export type Request =
  | { readonly call: keyof Calls; readonly job: unknown }
  | { readonly dialog: Dialog["id"]; readonly answers: readonly string[] | undefined };

/** A message from the sandbox. */
export type Report =
  | SessionEvent
  | { readonly kind: "done"; readonly value: unknown }
  | { readonly kind: "failed"; readonly problem: Problem };

/** The name by which compiled code reaches its helpers. */
export const HELPERS = "$pegboard";
