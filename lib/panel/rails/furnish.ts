import { flash, type Graphic, PLAIN_INK } from "../../artwork/graphic.ts";
import type { DrillHole, Layer, Role } from "../../artwork/layer.ts";
import type { Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { missingCharacters } from "../../geometry/stroke-text.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM } from "../../geometry/units.ts";
import type { Layout, Substrate } from "../plan.ts";
import type { Marks, RailSettings } from "./options.ts";
import { placeMarks, type Seat } from "./place-marks.ts";
import { fillRails } from "./rail-fill.ts";
import { RailRoom } from "./rail-room.ts";
import { contentsOf, setText } from "./rail-text.ts";
import { scoreLayer } from "./score-layer.ts";

/** What a panel has besides its boards and its material. */
export interface Furniture {
  /** What is added to the layers of each role. That of `inner copper` goes on every one. */
  readonly graphics: ReadonlyMap<Role, readonly Graphic[]>;
  readonly holes: readonly DrillHole[];
  /** Layers of their own: the V-cuts, if there are any. */
  readonly layers: readonly Layer[];
  readonly problems: readonly Problem[];
}

/** The material left around a tooling hole. */
const HOLE_WALL = 0.75 * MM;
/** Mask that overhangs a hole would flake into it. */
const HOLE_MASK_MARGIN = 0.05 * MM;
/** A conveyor's clamps cover the outer 3 mm of a rail, so assemblers ask for this much. */
const FIDUCIAL_DEPTH = 3.85 * MM;
const FIDUCIAL_MARGIN = 0.15 * MM;
const FIDUCIAL_INK = {
  ...PLAIN_INK,
  apertureAttributes: new Map([[".AperFunction", ["FiducialPad", "Panel"]]]),
};
const SIDES = ["top", "bottom"] as const;

/** Puts tooling holes, fiducials, text and copper on a panel's rails, and draws its V-cuts. */
export async function furnish(
  substrate: Substrate,
  layout: Layout,
  { tooling, fiducials, text, fill }: RailSettings,
): Promise<Furniture> {
  const room = new RailRoom(substrate, fill.clearance);
  const graphics = new Map<Role, Graphic[]>();
  const problems: Problem[] = [];
  const roles = new Set(
    [...new Set(layout.copies.map(({ design }) => design))]
      .flatMap(({ stack }) => stack.layers.map(({ role }) => role)),
  );
  // A layer that the boards lack is not started: a mask with only our openings would cover them.
  const add = (role: Role, more: readonly Graphic[]): void => {
    if (roles.has(role)) graphics.set(role, [...graphics.get(role) ?? [], ...more]);
  };
  const hasRails = substrate.rails.length > 0;
  const lacking = (what: string, asked: boolean, wayOut: string): void => {
    if (!asked && !hasRails) return;
    const message = hasRails
      ? `the rails have no room for ${what}; widen the frame, or ${wayOut}`
      : `there are no rails for ${what}; give the panel a frame`;
    problems.push({ severity: asked ? "error" : "warning", message });
  };
  const place = (marks: Marks, seat: Seat, name: string): Point[] => {
    const places = placeMarks(marks, seat, substrate, room);
    const what = `${marks.count - places.length} of the ${marks.count} ${name}`;
    if (places.length < marks.count) lacking(what, marks.asked, "ask for fewer or smaller ones");
    return places;
  };

  const { diameter } = tooling;
  const holes = place(tooling, { radius: diameter / 2, margin: HOLE_WALL }, "tooling holes")
    .map((at): DrillHole => ({ ...at, diameter, plated: false, purpose: "mechanical" }));
  const seat = { radius: fiducials.opening / 2, margin: FIDUCIAL_MARGIN, depth: FIDUCIAL_DEPTH };
  const dots = place(fiducials, seat, "fiducials");
  for (const side of SIDES) {
    add(`${side} mask`, discs(holes, diameter + 2 * HOLE_MASK_MARGIN));
    if (!roles.has(`${side} copper`)) continue;
    add(`${side} copper`, discs(dots, fiducials.diameter, FIDUCIAL_INK));
    add(`${side} mask`, discs(dots, fiducials.opening));
  }

  const content = text.content ?? contentsOf(layout);
  const missing = missingCharacters(content);
  if (text.content?.trim()) {
    roles.add(`${text.side} silk`);
    const lines = setText(content, text, substrate, room);
    if (lines) add(`${text.side} silk`, lines);
    else lacking(`the text ${JSON.stringify(content)}`, true, "make it shorter or smaller");
    if (missing.length > 0) {
      const message = `the font lacks ${listNames(missing)}, so the rail's text has boxes there`;
      problems.push({ severity: "warning", message });
    }
  } else if (text.content === undefined && missing.length === 0 && roles.has(`${text.side} silk`)) {
    add(`${text.side} silk`, setText(content, text, substrate, room) ?? []);
  }

  if (fill.style !== "none") {
    const copper = hasRails ? await fillRails(fill, substrate, room) : [];
    if (copper.length === 0) lacking("the copper fill", true, "give it less clearance");
    for (const role of ["top copper", "inner copper", "bottom copper"] as const) add(role, copper);
  }
  const layers = substrate.scores.length > 0 ? [scoreLayer(substrate)] : [];
  return { graphics, holes, layers, problems };
}

function discs(places: readonly Point[], diameter: number, ink = PLAIN_INK): Graphic[] {
  const shape = { kind: "circle", diameter } as const;
  return places.map(({ x, y }) => flash(shape, x, y, ink));
}
