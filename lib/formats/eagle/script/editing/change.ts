import { PegboardError } from "../../../../base/problem.ts";
import type { Layered } from "../../../../design/edit/change-layer.ts";
import { settleSignals } from "../../../../design/edit/rewire.ts";
import { Hole } from "../../../../design/hole.ts";
import { Part } from "../../../../design/part.ts";
import { Pour, type PourState } from "../../../../design/pour.ts";
import { raw } from "../../../../design/raw.ts";
import { Signal } from "../../../../design/signal.ts";
import { strokeWidthOf, Text } from "../../../../design/text.ts";
import { Trace } from "../../../../design/trace.ts";
import { roundNm } from "../../../../geometry/units.ts";
import { pourStyle } from "../../board/add-pour.ts";
import { ringDiameter } from "../../library/design-rules.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { type Changes, takeChanges } from "./properties.ts";
import { clicked, grouped, LOOSE, partOrSignal, takeName } from "./targets.ts";
import type { PickType } from "../../../../design/edit/pick.ts";

/** What a point picks for each property, where that is not just anything. */
const TAKEN_BY: Readonly<Record<string, readonly PickType[]>> = {
  LAYER: ["text", "trace", "polygon"],
  WIDTH: ["trace", "polygon"],
  DRILL: ["via", "hole"],
  DIAMETER: ["via"],
  SHAPE: ["via"],
  STOP: ["via"],
  POPULATE: ["part"],
  ...Object.fromEntries(["TEXT", "SIZE", "RATIO", "ALIGN"].map((name) => [name, ["text"]])),
  ...Object.fromEntries(
    ["THERMALS", "ORPHANS", "POUR", "RANK", "ISOLATE", "SPACING"].map((
      name,
    ) => [name, ["polygon"]]),
  ),
};

/** What each property of a polygon decides about its pour. */
const POUR_FIELDS: Readonly<Record<string, readonly (keyof PourState)[]>> = {
  width: ["minWidth", "thermals", "hatch"],
  isolate: ["clearance", "edgeClearance", "thermals"],
  thermals: ["thermals"],
  orphans: ["keepIslands"],
  rank: ["priority"],
  pour: ["hatch"],
  spacing: ["hatch"],
};

/** `CHANGE property value [point | name]…` */
export function change(args: Arguments, session: Session): void {
  const [property, changes] = takeChanges(args, session) ?? [];
  while (property && changes && !args.done) {
    const at = args.tryPoint();
    const items = !at
      ? membersOf(session, partOrSignal(session, takeName(args, "a point or a name")))
      : at.right
      ? grouped(session)
      : [clicked(session, at, TAKEN_BY[property] ?? LOOSE) ?? []].flat();
    const changed = items.filter((item) => apply(session, item, changes));
    if (items.length > 0 && changed.length === 0) {
      session.warn(`CHANGE ${property} cannot be applied to this on a board, so nothing changed`);
    }
  }
}

function membersOf({ board }: Session, item: Part | Signal): object[] {
  if (item instanceof Part) return [item];
  settleSignals(board.traces);
  return [...item[raw].members];
}

function apply(session: Session, item: object, changes: Changes): boolean {
  const { layer, width, populate } = changes;
  if (layer !== undefined) {
    if (!("layer" in item || "layers" in item) || !("remove" in item)) return false;
    const ours = session.boardLayer(layer);
    if (!ours) throw new PegboardError(`this board has nothing on layer ${layer} to change to`);
    session.board.edit.changeLayer(item as Layered, ours);
  } else if (item instanceof Trace && width !== undefined) item.width = session.show(width);
  else if (item instanceof Part && populate !== undefined) item.populate = populate;
  else if (item instanceof Hole) return changeHole(session, item, changes);
  else if (item instanceof Text) return changeText(item, changes);
  else return item instanceof Pour && changePour(session, item, changes);
  return true;
}

function changeHole({ rules }: Session, hole: Hole, changes: Changes): boolean {
  const [state, { drill, diameter, stop, shape }] = [hole[raw], changes];
  if (state.via && stop !== undefined) {
    Object.assign(state, {
      tented: !stop && state.drill <= rules.viaStopLimit,
      openSide: undefined,
    });
  } else if (state.via && (shape === "round" || shape === "square" || shape === "octagon")) {
    Object.assign(state, { land: { ...state.land, shape: shape === "round" ? undefined : shape } });
  } else if (drill !== undefined || (diameter !== undefined && state.plated)) {
    state.drill = drill ?? state.drill;
    if (!state.plated) return true;
    state.pad = ringDiameter(state.drill, diameter ?? state.pad, rules.viaRings.outer.via);
  } else return false;
  return true;
}

// EAGLE's size includes the strokes, and ours is between their middles.
function changeText(item: Text, { text, size, ratio, align, verticalAlign }: Changes): boolean {
  const state = item[raw];
  if (text !== undefined) item.text = text;
  else if (align) Object.assign(state, { align, verticalAlign });
  else if (size !== undefined || ratio !== undefined) {
    const whole = state.size + strokeWidthOf(state);
    const share = ratio === undefined ? strokeWidthOf(state) / whole : Math.max(ratio, 1) / 100;
    state.width = Math.max(1, roundNm((size ?? whole) * share));
    state.size = Math.max(1, (size ?? whole) - state.width);
  } else return false;
  return true;
}

function changePour({ board, rules, settings }: Session, pour: Pour, changes: Changes): boolean {
  const touched = Object.keys(changes).flatMap((key) => POUR_FIELDS[key] ?? []);
  if (changes.pour === "cutout") {
    throw new PegboardError("a pour cannot become a cutout; DELETE it and draw it again");
  }
  const { minWidth, clearance, thermals, keepIslands, priority, hatch } = pour[raw];
  const style = pourStyle(
    {
      width: minWidth,
      isolate: clearance,
      spacing: hatch ? hatch.width + hatch.gap : settings.spacing,
      thermals: thermals !== undefined,
      orphans: keepIslands,
      rank: 1 - priority,
      pour: hatch ? "hatch" : "solid",
      ...changes,
    },
    rules,
    board[raw].outline.width,
  );
  for (const field of touched) Object.assign(pour[raw], { [field]: style[field] });
  return touched.length > 0;
}
