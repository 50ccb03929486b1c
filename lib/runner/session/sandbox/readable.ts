import { inspect, type InspectOptions } from "node:util";
import { isStack } from "../../../artwork/stack.ts";
import { formatProblem, type Problem } from "../../../base/problem.ts";
import { Board } from "../../../design/board.ts";
import { Part } from "../../../design/part.ts";
import { PartType } from "../../../design/part-type.ts";
import { Pin } from "../../../design/pin.ts";
import { raw } from "../../../design/raw.ts";
import { Signal } from "../../../design/signal.ts";
import { Strict } from "../../../design/strict.ts";
import { membersOf } from "./complete.ts";

/** Makes the things on a board print as what they are, and not as their insides. */
export function makeReadable(): void {
  for (const { prototype } of [Strict, PartType]) {
    Object.defineProperty(prototype, inspect.custom, {
      value(this: object, depth: number, options: InspectOptions): string {
        return summaryOf(this) ?? fieldsOf(this, depth, options);
      },
    });
  }
}

/** Gives the value of an entry as it is printed. */
export function readable(value: unknown): string {
  if (value === undefined) return "";
  if (value instanceof Part) {
    return [summaryOf(value), ...value.pins.map((pin) => `  ${summaryOf(pin)}`)].join("\n");
  }
  if (isStack(value)) {
    return `Stack ${value.name}: ${value.layers.map(({ name }) => name).join(", ")}`;
  }
  if (Array.isArray(value) && value.length > 0 && value.every(isProblem)) {
    return value.map(formatProblem).join("\n");
  }
  return inspect(value, { depth: 3, breakLength: 100 });
}

function isProblem(value: Partial<Problem> | undefined): value is Problem {
  return typeof value?.message === "string" && typeof value.severity === "string";
}

function summaryOf(thing: object): string | undefined {
  if (thing instanceof Board) {
    const { name, unit, copperLayers, parts, signals, traces } = thing;
    const counts = { "copper layer": copperLayers, part: parts.length, signal: signals.length };
    const listed = Object.entries({ ...counts, trace: traces.length })
      .map(([noun, number]) => `${number} ${noun}${number === 1 ? "" : "s"}`);
    return `Board ${name} in ${unit}: ${listed.join(", ")}`;
  }
  if (thing instanceof Part) {
    const what = [thing.name, thing.value, `(${thing.type.name})`].filter(Boolean).join(" ");
    if (thing.deferred) return `Part ${what}, deferred`;
    const turned = thing.rotation ? `, turned ${thing.rotation}°` : "";
    return `Part ${what}${placeOf(thing, thing)}${turned}${thing.front ? "" : ", on the back"}`;
  }
  if (thing instanceof Pin) {
    const place = thing.part.deferred ? "" : placeOf(thing, thing.part);
    return `Pin ${thing.fullName}${place}${thing.signal ? ` on ${thing.signal.name}` : ""}`;
  }
  if (thing instanceof Signal) {
    const pins = thing.pins.map(({ fullName }) => fullName).join(" ");
    return `Signal ${thing.name}: ${pins || "no pins"}`;
  }
  if (thing instanceof PartType) return `PartType ${thing.name}: ${thing.pinNames.join(" ")}`;
  return undefined;
}

function placeOf({ x, y }: Part | Pin, part: Part): string {
  const [shortX, shortY] = [x, y].map((length) => Number(length?.toFixed(4)));
  return ` at (${shortX}, ${shortY}) ${part[raw].board.scale.unit}`;
}

function isPlainList(value: object): boolean {
  return Array.isArray(value) && value.every((each) => typeof each !== "object");
}

// Traces, pegs and webs lead to each other, so only one step is followed.
function fieldsOf(thing: object, depth: number, options: InspectOptions): string {
  const { name } = thing.constructor;
  const fields = membersOf(thing).flatMap((key) => {
    try {
      const value = Reflect.get(thing, key);
      const omitted = value === undefined || typeof value === "function" ||
        (depth < 1 && value instanceof Object && !isPlainList(value));
      return omitted ? [] : [[key, value]];
    } catch {
      // It has no such property in its present state.
      return [];
    }
  });
  return `${name} ${
    inspect(Object.fromEntries(fields), { ...options, depth: Math.max(0, Math.min(depth, 2) - 1) })
  }`;
}
