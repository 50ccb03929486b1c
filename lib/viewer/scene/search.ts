import { graphicsBox } from "../../artwork/bounds.ts";
import { forEachFlat } from "../../artwork/flatten.ts";
import type { Stack } from "../../artwork/stack.ts";
import { nameMatcher } from "../../design/look/search.ts";
import { type Box, emptyBox, includeBox, includePoint } from "../../geometry/box.ts";
import type { Match } from "../protocol.ts";
import { tagOf } from "./encoder.ts";

const KINDS = ["part", "signal", "pin"];
const BY_NAME = new Intl.Collator("en", { numeric: true });
const known = new WeakMap<Stack, Match[]>();

/** Finds what each word names, as SHOW does: parts and signals, or else pins. */
export function search(stack: Stack, text: string): Match[] {
  if (!known.has(stack)) known.set(stack, namedThings(stack));
  const named = (wildcard: string): Match[] => {
    const matches = nameMatcher(wildcard);
    const found = known.get(stack)!.filter(({ name }) => matches(name));
    const whole = found.filter(({ kind }) => kind !== "pin");
    return whole.length > 0 ? whole : found;
  };
  // A name from another CAD tool may hold a space.
  const phrase = named(text.trim());
  return phrase.length > 0 ? phrase : [...new Set(text.trim().split(/\s+/).flatMap(named))];
}

function namedThings(stack: Stack): Match[] {
  const things = new Map<string, Match>();
  const boxOf = (thing: Omit<Match, "box">): Box => {
    const key = `${thing.kind} ${thing.name}`;
    if (!things.has(key)) things.set(key, { ...thing, box: emptyBox() });
    return things.get(key)!.box;
  };
  for (const { graphics } of stack.layers) {
    forEachFlat(graphics, (graphic) => {
      if (graphic.clear || graphic.attributes.size === 0) return;
      const { part, pin, signal } = tagOf(graphic.attributes);
      const box = graphicsBox([graphic]);
      if (signal) includeBox(boxOf({ kind: "signal", name: signal, signal }), box);
      if (part) includeBox(boxOf({ kind: "part", name: part, part }), box);
      if (pin) includeBox(boxOf({ kind: "pin", name: `${part}-${pin}`, part, pin }), box);
    });
  }
  for (const { name, x, y } of stack.placements) {
    includePoint(boxOf({ kind: "part", name, part: name }), x, y);
  }
  return [...things.values()].sort((a, b) =>
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || BY_NAME.compare(a.name, b.name)
  );
}
