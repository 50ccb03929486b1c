import { checkOptions, checkRange } from "../../base/validate.ts";
import {
  type Box,
  boxArea,
  emptyBox,
  includeBox,
  includePath,
  includePoint,
  longerSide,
  padBox,
} from "../../geometry/box.ts";
import { indexPoints } from "../../geometry/box-index.ts";
import type { Point } from "../../geometry/transform.ts";
import { MAX_COORDINATE, MM } from "../../geometry/units.ts";
import { type Edge, edgeLength } from "./edge.ts";
import { bridges, openGaps, type OutlineGap } from "./gaps.ts";
import { buildGraph, groupsOf, type Joint, withoutTwins } from "./graph.ts";
import { findLettering, findMarks, groupBoxes, LARGEST_LETTER } from "./lettering.ts";
import { closedLoops } from "./loops.ts";
import { type BoardPiece, piecesOf } from "./pieces.ts";
import { outlineEdges, padPlaces } from "./sources.ts";
import type { Stack } from "../stack.ts";

export type { BoardPiece };

/** The shape of a board or panel, as far as its outline closes. */
export interface BoardOutline {
  /** The largest first, so a piece comes after the one in whose cut-out it lies. */
  readonly pieces: readonly BoardPiece[];
  /** Where the outline stays open, the narrowest first. */
  readonly gaps: readonly OutlineGap[];
  /** Whether the board's own edge closes. If not, any pieces are only its cut-outs. */
  readonly closed: boolean;
  /** The box around the edge, closed or not. It is empty if there is no outline. */
  readonly box: Box;
  /** Whether text, a frame, a title block or a keep-out line was left out. */
  readonly sifted: boolean;
}

/** The widest gap that is closed unless told otherwise: less than any router bit. */
export const DEFAULT_OUTLINE_GAP = 0.25 * MM;
/** Points nearer than this are one point; wider gaps get a line, so that nothing is bent. */
const SAME_POINT = 0.01 * MM;
/** Two lines that stay this near from end to end are one line, drawn twice. */
const SAME_LINE = 0.1 * MM;
/** A layer with more is likely to be a drawing. */
const MANY_EDGES = 5000;

/** Joins the centre lines on the outline layers into contours, across gaps up to `gap` nm. */
export function boardOutline(stack: Stack, options: { gap?: number } = {}): BoardOutline {
  checkOptions(options, ["gap"], "boardOutline");
  const gap = options.gap ?? stack.outlineGap ?? DEFAULT_OUTLINE_GAP;
  checkRange(gap, 0, MAX_COORDINATE, "the outline gap");
  const edges = outlineEdges(stack);
  const pads = edges.length > 0 ? padPlaces(stack) : [];
  const near = edges.length > MANY_EDGES && pads.length > 0 && joinNearPads(edges, pads, gap);
  return near || join(edges, pads, gap);
}

/** Saves joining a drawing's notes and tables, if the board turns out to lie clear of them. */
function joinNearPads(
  edges: readonly Edge[],
  pads: readonly Point[],
  gap: number,
): BoardOutline | undefined {
  const padded = pads.reduce((box, { x, y }) => includePoint(box, x, y), emptyBox());
  const window = padBox(padded, longerSide(padded) / 10);
  const isIn = (x: number, y: number): boolean =>
    x >= window.x0 && x <= window.x1 && y >= window.y0 && y <= window.y1;
  const near = edges.filter((edge) => isIn(edge.x0, edge.y0) || edgeLength(edge) > LARGEST_LETTER);
  if (near.length > edges.length / 2) return undefined;
  const outline = join(near, pads, gap);
  const { x0, y0, x1, y1 } = outline.box;
  const isSure = outline.closed && outline.gaps.length === 0 && isIn(x0, y0) && isIn(x1, y1);
  return isSure ? { ...outline, sifted: true } : undefined;
}

function join(drawnEdges: readonly Edge[], pads: readonly Point[], gap: number): BoardOutline {
  const tolerance = Math.min(gap, SAME_POINT);
  const edges = withoutTwins(drawnEdges, Math.min(gap, SAME_LINE));
  let graph = buildGraph(edges, tolerance);
  const joins = bridges(graph, gap);
  if (joins.length > 0) graph = buildGraph([...edges, ...joins], tolerance);

  const groups = groupsOf(graph);
  const boxes = groupBoxes(graph, groups);
  const lettering = findLettering(groups, boxes);
  const isDrawn = (joint: Joint): boolean => !lettering.has(groups.get(joint)!);
  graph = {
    joints: graph.joints.filter(isDrawn),
    links: graph.links.filter(({ from }) => isDrawn(from)),
  };
  const { loops, areas } = closedLoops(graph, groups);
  const { pieces, sifted, covers } = piecesOf(loops, pads, [...lettering]);

  const around = pieces.reduce((box, { outer }) => includePath(box, outer), emptyBox());
  const strays = pads.filter((pad) => !covers(pad));
  const straysIn = indexPoints(strays);
  // Beside the board, open lines are dimensions and marks, unless another board is within them.
  const matters = (end: Joint): boolean => {
    const box = boxes.get(groups.get(end)!)!;
    if (pieces.length === 0 || covers(end)) return true;
    return pads.length > 0
      ? straysIn(box).length > pads.length / 20 || strays.length > pads.length / 2
      : boxArea(box) > boxArea(around) / 4 || longerSide(box) > 2 * longerSide(around);
  };
  const marks = findMarks(groups, boxes, lettering.size > 0);
  // An edge that does not close may well have a dimension's arrow on it.
  const isMark = (end: Joint): boolean => marks.has(groups.get(end)!) && covers(end);
  const joints = graph.joints.filter((joint) => joint.links.length === 1 && !isMark(joint));
  const gaps = openGaps({ ...graph, joints }, groups, areas, matters);
  const drawn = graph.joints.filter((joint) => boxes.has(joint))
    .reduce((box, group) => includeBox(box, boxes.get(group)!), emptyBox());
  const holdsBoard = pads.length > 0
    ? strays.length <= pads.length / 2
    : 2 * boxArea(around) > boxArea(drawn);
  const closed = pieces.length > 0 && (gaps.length === 0 || holdsBoard);
  return {
    pieces,
    gaps,
    closed,
    box: closed ? around : drawn,
    sifted: sifted || lettering.size > 0,
  };
}
