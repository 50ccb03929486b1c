import type { Signal } from "../../design/signal.ts";
import type { FillRule, JoinStyle } from "../../geometry/clipper.ts";
import type { Point } from "../../geometry/transform.ts";

/** A corner of a polygon or a line. */
export interface PolygonPoint extends Point {
  /** A number of your own, which boolean operations carry along. */
  readonly z?: number;
}

/** The corners of a polygon, without the first repeated, or of an open line. */
export type PolygonPath = PolygonPoint[];

/** An outline with its holes, or a hole with the outlines that lie in it. */
export interface PolygonNode {
  /** Its corners. */
  readonly path: PolygonPath;
  /** Whether it is a hole. */
  readonly isHole: boolean;
  /** What lies directly inside it. */
  readonly children: PolygonNode[];
}

/** A path whose corners are `[x, y]`, `[x, y, z]`, or anything with an x and a y. */
export type PolygonPathLike = readonly (PolygonPoint | readonly number[])[];

/** One path, a list of paths, or a tree. */
export type PolygonsLike = PolygonPathLike | readonly (PolygonPathLike | PolygonNode)[];

/** The form of a result. */
export interface PolygonResultOptions {
  /** Gives a tree of outlines and holes, not a flat list of paths. */
  readonly tree?: boolean;
  /** Turns every path round, so that outlines run clockwise and holes anticlockwise. */
  readonly reverse?: boolean;
  /** Splits paths where they touch themselves, so that no corner meets another or an edge. */
  readonly strictlySimple?: boolean;
}

/** A tree if the options ask for one, and otherwise a list of paths. */
export type PolygonResult<Options> = "tree" extends keyof Options
  ? Options["tree"] extends true ? PolygonNode[]
  : Options["tree"] extends false | undefined ? PolygonPath[]
  : PolygonNode[] | PolygonPath[]
  : PolygonPath[];

/** An edge of a path that was given. */
export type PolygonEdge = readonly [from: PolygonPoint, to: PolygonPoint];

/** What a boolean operation may be told. */
export interface PolygonClipOptions extends PolygonResultOptions {
  /** What counts as inside, for both subject and clip. The default is `"non-zero"`. */
  readonly fill?: FillRule;
  /** What counts as inside the subject, if not `fill`. */
  readonly subjectFill?: FillRule;
  /** What counts as inside the clip, if not `fill`. */
  readonly clipFill?: FillRule;
  /** Takes the subject as open lines, and gives the pieces that are left of them. */
  readonly open?: boolean;
  /** Keeps corners that lie on a straight line between their neighbours. */
  readonly keepCollinear?: boolean;
  /** Gives the z of a new point, where two edges cross. An edge of the subject comes first. */
  readonly z?: (point: Point, first: PolygonEdge, second: PolygonEdge) => number;
}

/** What an offset may be told. */
export interface PolygonOffsetOptions extends PolygonResultOptions {
  /** The form of the corners. The default is `"round"`. */
  readonly join?: JoinStyle;
  /** Takes the paths as lines with such ends. `"joined"` closes each line into a loop. */
  readonly end?: "round" | "square" | "butt" | "joined";
  /** How many times the distance a mitre may reach before it is squared off. The default is 2. */
  readonly miterLimit?: number;
  /** How far chords may fall inside round joins and ends. The default is the distance / 500. */
  readonly tolerance?: number;
  /** What counts as inside. The default is `"non-zero"`. */
  readonly fill?: FillRule;
}

/** What `fromLayer` may be told. */
export interface PolygonLayerOptions extends PolygonResultOptions {
  /** How far chords may stray from arcs. The default is 0.002 mm. */
  readonly tolerance?: number;
}

/** What `draw` may be told. */
export interface PolygonDrawOptions {
  /** The signal of the copper. */
  readonly signal?: Signal | string;
  /** What counts as inside. The default is `"non-zero"`. */
  readonly fill?: FillRule;
}
