// What the runner's sessions offer, here so that the viewer can name it too.
import type { Stack } from "../artwork/stack.ts";
import type { ViewSpec } from "../artwork/view-spec.ts";
import type { Rgb } from "../base/color.ts";
import type { Problem } from "../base/problem.ts";
import type { Unit } from "../geometry/units.ts";

/** The state of `board.view` that a ViewSpec does not tell. */
export interface Look {
  /** Stays the same until the script changes the zoom, centre or frame; empty if it never did. */
  readonly camera: string;
  readonly unit: Unit;
  readonly currentLayer: string;
  /** Whether airwires show, which in a viewer they do until the script hides them. */
  readonly airwires: boolean;
  /** By the names of the stack's layers: L1, S1 and so on. */
  readonly layers: readonly {
    readonly name: string;
    readonly visible: boolean;
    readonly traceColor: Rgb;
    readonly padColor: Rgb;
  }[];
}

/** The board as it is now. */
export interface Picture {
  readonly kind: "picture";
  /** Of a Board it always has `view`: window, colours, highlights, grids, texts and messages. */
  readonly stack: Stack & { readonly view?: ViewSpec };
  /** Undefined if the script exports a Stack, such as a panel. */
  readonly look: Look | undefined;
  /** The names of the selected parts. */
  readonly selection: readonly string[];
  /** False at a `refresh` or `sleep`, with more to come. */
  readonly final: boolean;
}

/** A question that the script waits on, until `Session.answer` gets its id. */
export interface Dialog {
  readonly kind: "dialog";
  readonly id: number;
  readonly title: string;
  readonly fields: readonly { readonly label: string; readonly default?: string }[];
}

/** What a session tells, as plain data. */
export type SessionEvent =
  | Picture
  | Dialog
  /** Printed text, with its line ends. */
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string }
  /** The source failed to load, or the board to plot. A failed entry is told by its Outcome. */
  | { readonly kind: "error"; readonly problem: Problem }
  /** The absolute path of a file that the source imports, to be watched. */
  | { readonly kind: "import"; readonly file: string };

/** What became of an entry. */
export type Outcome =
  /** `text` is its value as it is printed, and empty if it has none. */
  | { readonly kind: "value"; readonly text: string }
  /** It failed, and the board is as it was before. */
  | { readonly kind: "failed"; readonly problem: Problem }
  /** It stops in mid-statement, and nothing ran. Send it again with the next line added. */
  | { readonly kind: "incomplete" };

/** The ways to finish a text. */
export interface Completions {
  /** The end of the text, which each candidate would replace. */
  readonly word: string;
  readonly candidates: readonly string[];
}

/** A sandbox that holds a live Board. Calls take turns, and none rejects for a user's mistake. */
export interface Session {
  /**
   * Runs the source afresh, imports included, and tells whether it gave a board. It cuts short
   * whatever is running, and drops the entries so far. After a failure the last good board stays.
   */
  load(): Promise<boolean>;
  /** Runs TypeScript, or a command such as `.undo`, `.eagle`, `.load`, `.save` or `.help`. */
  evaluate(entry: string): Promise<Outcome>;
  /** Completes the text before the cursor. */
  complete(text: string): Promise<Completions>;
  /** Makes these parts the selected ones, now and in every later load. It gives no picture. */
  select(partNames: readonly string[]): Promise<void>;
  /** Answers a dialog, or cancels it with undefined. */
  answer(id: number, answers: readonly string[] | undefined): void;
  /** Stops the load or entry that is running, even in an endless loop. */
  interrupt(): void;
  /** Ends the sandbox. */
  close(): Promise<void>;
}
