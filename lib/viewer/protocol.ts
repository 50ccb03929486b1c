// The page and the server talk over one WebSocket at SOCKET_PATH. The page passes on the `token`
// of its own address: `/socket?token=…`. It sends JSON text, and gets what `unpack` of wire.ts reads.
import type { Problem } from "../base/problem.ts";
import type { Finding } from "../check/finding.ts";
import type { Box } from "../geometry/box.ts";
import type { Point } from "../geometry/transform.ts";
import type { Picture, PlacedBlock } from "./picture.ts";

export * from "./picture.ts";

export const SOCKET_PATH = "/socket";
/** The most characters in a message from the page. A longer one closes the socket. */
export const LONGEST_REQUEST = 1_000_000;

/** A link that a signal still lacks. */
export interface Airwire {
  readonly signal: string;
  readonly ends: readonly [Point, Point];
}

/** Something that a search found. */
export interface Match {
  readonly kind: "part" | "signal" | "pin";
  /** As it is shown: `R1`, `GND` or `R1-2`. With the next three, it has the suffix of its copy. */
  readonly name: string;
  readonly part?: string;
  readonly pin?: string;
  readonly signal?: string;
  readonly box: Box;
}

/** What the server tells. A page that connects gets `hello`, and then all that still holds. */
export type ServerMessage =
  | {
    readonly kind: "hello";
    /** The name of the file or folder. */
    readonly source: string;
    /** Whether the token was right. Without it a page can only look and search. */
    readonly trusted: boolean;
    /** Whether there is a command line, which a set of Gerber files lacks. */
    readonly repl: boolean;
  }
  /** Whether the source is being read or run. */
  | { readonly kind: "busy"; readonly busy: boolean }
  | {
    readonly kind: "picture";
    /** Counts up from 1. */
    readonly serial: number;
    readonly picture: Picture;
    /** Set when a view command has changed `window`. Else only a page's first picture moves it. */
    readonly moveCamera: boolean;
    /** What was noticed while it was read or plotted. */
    readonly problems: readonly Problem[];
    /** Set when the blocks of hidden layers are empty until the page asks for them. */
    readonly partial: boolean;
  }
  /** The blocks that the picture of that serial came without. */
  | { readonly kind: "blocks"; readonly serial: number; readonly blocks: readonly PlacedBlock[] }
  /** Follows the picture of that serial, unless a newer one comes first. */
  | {
    readonly kind: "findings";
    readonly serial: number;
    readonly findings: readonly (Problem & Partial<Finding>)[];
    readonly airwires: readonly Airwire[];
  }
  /** The source failed, and the last picture stays. With no problem, it works again. */
  | { readonly kind: "error"; readonly problem?: Problem }
  /** The board's selected parts. */
  | { readonly kind: "selection"; readonly parts: readonly string[] }
  /** `total` counts those that were left off too. */
  | {
    readonly kind: "found";
    readonly id: number;
    readonly matches: readonly Match[];
    readonly total: number;
  }
  | {
    readonly kind: "dialog";
    readonly id: number;
    readonly title: string;
    readonly fields: readonly { readonly label: string; readonly default?: string }[];
  }
  /** It was answered, perhaps on another page, or its script has ended. */
  | { readonly kind: "dialogClosed"; readonly id: number }
  /** What a script or an entry printed, without a final line end. */
  | { readonly kind: "output"; readonly text: string; readonly stream: "out" | "error" }
  /** An entry has ended. If it is `incomplete`, nothing ran and it needs more lines. */
  | {
    readonly kind: "result";
    readonly id: number;
    readonly text?: string;
    readonly problem?: Problem;
    readonly incomplete?: boolean;
  }
  /** Each of the completions can replace the text from index `from` on. */
  | {
    readonly kind: "completions";
    readonly id: number;
    readonly from: number;
    readonly completions: readonly string[];
  }
  /** A request was not carried out. */
  | { readonly kind: "refused"; readonly id?: number; readonly message: string };

/**
 * What the page asks. It chooses each `id`, but for a dialog's. All but `search` and `blocks` need
 * the token.
 */
export type PageMessage =
  /** Takes SHOW's wildcards, parted by spaces. */
  | { readonly kind: "search"; readonly id: number; readonly text: string }
  /** Asks for the rest of a `partial` picture. */
  | { readonly kind: "blocks" }
  | { readonly kind: "select"; readonly parts: readonly string[] }
  | { readonly kind: "evaluate"; readonly id: number; readonly text: string }
  /** `text` is the entry up to the caret. */
  | { readonly kind: "complete"; readonly id: number; readonly text: string }
  /** Stops the script or entry that is running. */
  | { readonly kind: "interrupt" }
  /** With no answers, it cancels the dialog. */
  | { readonly kind: "answer"; readonly id: number; readonly answers?: readonly string[] };
