import { PegboardError } from "../../../../base/problem.ts";
import { isOverlay, type Overlay, type ViewLayer } from "../../../../design/look/overlay.ts";
import type { LayerView } from "../../../../design/view.ts";
import type { Arguments } from "../arguments.ts";
import { findLayer } from "../layer-table.ts";
import type { Session } from "../session.ts";

// deno-fmt-ignore
const APART: Readonly<Record<number, ViewLayer>> = {
  17: "pads", 18: "vias", 19: "airwires", 20: "outline", 23: "topOrigins", 24: "bottomOrigins",
  25: "topNames", 26: "bottomNames", 44: "drills", 45: "holes",
};
const EVERY_LAYER = Array.from({ length: 255 }, (_, i) => i + 1);
const USUAL_SEQUENCE =
  "48t 49t 19t 47t 20t 46t 23 27 25 59 57 55 53 50 51 21 44t 45t 37 35 31 29 " +
  "33 39 41 43t 18t 17t 1-16 17b 18b 43b 42 40 34 30 32 36 38 45b 44b 22 52 54 56 58 60 26 28 " +
  "24 46b 20b 47b 19b 49b 48b 61-99";

/** Gives what the view draws for some of EAGLE's layers, leaving out those that it has not. */
export function viewLayersOf(session: Session, layers: readonly number[]): ViewLayer[] {
  return layers.flatMap((layer) => APART[layer] ?? session.boardLayer(layer) ?? []);
}

/** Gives the look of a layer or an overlay. */
export function lookOf({ board: { view } }: Session, name: ViewLayer): LayerView | Overlay {
  return isOverlay(name) ? view.overlay(name) : view.layer(name);
}

/** Takes a list such as `NONE Top -21`, and gives what each word turns on or off. */
export function takeSwitches(args: Arguments, session: Session): [ViewLayer[], boolean][] {
  const switches: [ViewLayer[], boolean][] = [];
  let lenient = false;
  do {
    const word = args.name("ALL, NONE or a layer");
    // After "?" or "??" a layer need not exist.
    lenient ||= /^\?\??$/.test(word);
    if (word.startsWith("?")) continue;
    const [name, on] = [word.replace(/^-/, ""), !word.startsWith("-") && !/^none$/i.test(word)];
    try {
      const layers = /^(all|none)$/i.test(name) ? EVERY_LAYER : [findLayer(session.layers, name)];
      switches.push([viewLayersOf(session, layers), on]);
    } catch (error) {
      if (!lenient || !(error instanceof PegboardError)) throw error;
    }
  } while (!args.done);
  return switches;
}

/** Gives the order in which an Option.LayerSequence draws EAGLE's layers, the lowest first. */
export function sequenceOf(text: string, side: "top" | "bottom"): number[] {
  const words = (text.trim() || "*").replaceAll("*", ` ${USUAL_SEQUENCE} `).trim().split(/\s+/);
  const listed = words.flatMap((word) => {
    const [, first, last = first, only] = /^(\d+)(?:-(\d+))?([tb]?)$/i.exec(word) ?? [];
    if (!EVERY_LAYER.includes(+first) || !EVERY_LAYER.includes(+last)) {
      throw new PegboardError(
        `"${word}" cannot be in a layer sequence; write 123, 123t, 123b, 123-140 or *`,
      );
    }
    if (only && only.toLowerCase() !== side[0]) return [];
    const range = EVERY_LAYER.slice(Math.min(+first, +last) - 1, Math.max(+first, +last));
    return +first <= +last ? range : range.reverse();
  });
  return [...new Set([...side === "top" ? listed.reverse() : listed, ...EVERY_LAYER])];
}
