// What the stages of making a panel hand to each other. Lengths are nanometres.
import type { DrillHole } from "../artwork/layer.ts";
import type { BoardPiece } from "../artwork/outline/outline.ts";
import type { Stack } from "../artwork/stack.ts";
import type { Problem } from "../base/problem.ts";
import type { Box } from "../geometry/box.ts";
import type { Path } from "../geometry/path.ts";
import type { Transform } from "../geometry/transform.ts";

/** A board that goes on a panel, in its own coordinates. */
export interface Design {
  /** Its artwork, with no ink beyond its edge. */
  readonly stack: Stack;
  /** Its closed edge and cut-outs. */
  readonly piece: BoardPiece;
  readonly box: Box;
  /** The bodies of its parts that reach past the edge, as far as they are known. */
  readonly overhangs: readonly Path[];
  /** Those of the overhangs that are holes, slots and castellated pads, which stay whole. */
  readonly protrusions: readonly Path[];
}

/** One board in its place. */
export interface Copy {
  /** Counted from 1. */
  readonly number: number;
  readonly design: Design;
  /** Turns and moves the design onto the panel. */
  readonly transform: Transform;
  /** The box around its edge, on the panel. */
  readonly box: Box;
}

/** Where the boards go. */
export interface Layout {
  readonly copies: readonly Copy[];
  /** Strips of material between rows or columns, which the frame lengthens to meet it. */
  readonly backbones: readonly Box[];
  /** The outer size, where the user gave one that the frame should fill. */
  readonly sheet?: Box;
}

/** A V-cut right across the panel. */
export interface Score {
  /** The coordinate that is the same all along it. */
  readonly axis: "x" | "y";
  readonly at: number;
}

/** The material of a panel, and how the boards come out of it. */
export interface Substrate {
  readonly box: Box;
  /** Every milled contour, closed, the boards' own cut-outs included. */
  readonly contours: readonly Path[];
  readonly bites: readonly DrillHole[];
  readonly scores: readonly Score[];
  /** The solid strips along the panel's sides, where tooling and text can go. */
  readonly rails: readonly { readonly side: "top" | "bottom" | "left" | "right"; box: Box }[];
  /** Errors here mean that the panel cannot be made. */
  readonly problems: readonly Problem[];
}
