import type { Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";
import type { AnalysisChoice, Circuit } from "../fab/to-circuit.ts";
import type { KicadFiles } from "../formats/kicad/write/write-board.ts";

/** One field of a dialog. */
export interface DialogField {
  /** The question, and the name that `--param` answers it by. */
  readonly label: string;
  /** The answer when none is given. */
  readonly default?: string;
}

/** What the sandbox can make of a script's default export. */
export interface Products {
  readonly stack: Stack;
  readonly kicad: KicadFiles;
  readonly circuit: Circuit;
}

/** The first message to the sandbox: what to run. */
export interface Job {
  /** The script's absolute path. */
  readonly file: string;
  /** What to make of it. */
  readonly product: keyof Products;
  /** For a circuit, the analysis to put in it. */
  readonly analysis?: AnalysisChoice;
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
  | { readonly kind: "done"; readonly made: Products[keyof Products] }
  | { readonly kind: "failed"; readonly problem: Problem };
