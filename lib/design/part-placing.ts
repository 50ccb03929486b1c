import { PegboardError } from "../base/problem.ts";
import { listNames } from "../base/suggest.ts";
import { type Transform, transformPoint } from "../geometry/transform.ts";
import type { Part } from "./part.ts";
import { settleLines } from "./part-lines.ts";
import type { PartType } from "./part-type.ts";
import { Pin } from "./pin.ts";
import type { PinSpec } from "./pin-spec.ts";
import { type Pose, poseTransform, transformPose } from "./pose.ts";
import { raw } from "./raw.ts";
import { connect } from "./signal-members.ts";

const BARE_PIN = {
  x: 0,
  y: 0,
  near: undefined,
  inner: undefined,
  far: undefined,
  hole: undefined,
  purpose: undefined,
};

/** Gives a part a pin. One that is given by name alone waits for the part's type. */
export function addPin(part: Part, spec: PinSpec | string): Pin {
  const { board, pins, pinsByName } = part[raw];
  const pin = new Pin(board, part, typeof spec === "string" ? { ...BARE_PIN, name: spec } : spec);
  pins.push(pin);
  if (pin.name !== "") pinsByName.set(pin.name, [...pinsByName.get(pin.name) ?? [], pin]);
  return pin;
}

/** Gives a part a new pose, and brings its pins, their pegs and its lines along. */
export function setPose(part: Part, pose: Pose, placed: boolean): void {
  const state = part[raw];
  if (placed && state.awaitsType) {
    throw new PegboardError(
      `${part.name} cannot be placed until its type "${part.type.name}" is known; use board.registerType()`,
    );
  }
  if (state.board.copperCount === 1) checkOneSided(part, pose);
  const turnedOver = pose.mirrored !== state.pose.mirrored;
  Object.assign(state, { pose, transform: poseTransform(pose), deferred: !placed });
  settleLines(part, turnedOver);
  if (!placed) return;
  for (const pin of state.pins) {
    state.board.spots.move(pin, transformPoint(state.transform, pin[raw].spec.x, pin[raw].spec.y));
  }
}

/** Moves, turns or turns over a part. */
export function transformPart(part: Part, t: Transform): void {
  setPose(part, transformPose(part[raw].pose, t), !part.deferred);
}

/** Refuses a type that lacks a pin which the netlist gave to a part that waits for it. */
export function checkTypeFits(part: Part, type: PartType): void {
  const missing = [...part[raw].pinsByName.keys()].find((name) => !type.pinNames.includes(name));
  if (missing === undefined) return;
  throw new PegboardError(
    `${part.name} uses pin "${missing}", but the pins of "${type.name}" are ${
      listNames(type.pinNames)
    }`,
  );
}

/** Gives a part the type that it waited for. Its pins stay the same objects. */
export function adoptType(part: Part, type: PartType): void {
  const state = part[raw];
  const waiting = new Map(state.pins.splice(0).map((pin) => [pin.name, pin]));
  for (const spec of type[raw].pins) {
    const pin = waiting.get(spec.name);
    if (pin && waiting.delete(spec.name)) {
      pin[raw].spec = spec;
      state.pins.push(pin);
      continue;
    }
    const added = addPin(part, spec);
    if (pin === undefined && spec.name !== "" && part.pin(spec.name).signal) {
      connect(added, part.pin(spec.name).signal!);
    }
  }
  Object.assign(state, { type, awaitsType: false, labels: {}, lines: undefined });
}

function checkOneSided(part: Part, { mirrored }: Pose): void {
  const { pins, figures } = part.type[raw];
  const [kept, lost] = mirrored ? ["far", "near"] as const : ["near", "far"] as const;
  const losesPad = pins.some((pin) => pin[lost] && !pin[kept]);
  if (!losesPad && !figures.some(({ layer }) => layer === (mirrored ? "L1" : "L2"))) return;
  throw new PegboardError(`${part.name} would need copper on the back, and this board has only L1`);
}
