import type { Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";

/** One field of a dialog. */
export interface DialogField {
  /** The question, and the name that `--param` answers it by. */
  readonly label: string;
  /** The answer when none is given. */
  readonly default?: string;
}

/** The first message to the sandbox: what to run. */
export interface Job {
  /** The script's absolute path. */
  readonly file: string;
  /** Whether it may import npm packages. */
  readonly allowsPackages: boolean;
  /** The line for every later message, which the script cannot reach. */
  readonly port: MessagePort;
}

/** The reply to a dialog. Replies come in the order of the dialogs. */
export type Reply = { readonly answers: readonly string[] } | { readonly refusal: string };

/** What the sandbox tells. */
export type Report =
  | { readonly kind: "import"; readonly file: string }
  | { readonly kind: "dialog"; readonly title: string; readonly fields: readonly DialogField[] }
  | { readonly kind: "done"; readonly stack: Stack }
  | { readonly kind: "failed"; readonly problem: Problem };
