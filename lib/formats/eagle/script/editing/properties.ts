// The properties that CHANGE takes.
import { PegboardError } from "../../../../base/problem.ts";
import { checkInteger } from "../../../../base/validate.ts";
import { PAD_SHAPES } from "../../library/package.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import type { Settings } from "../settings.ts";

/** New values, under the names that the settings and the items of a package use. */
export type Changes = Partial<
  Settings & { text: string; stop: boolean; cream: boolean; first: boolean; populate: boolean }
>;

/** These concern schematics, or what Pegboard draws in one way only. */
// deno-fmt-ignore
const IDLE = [
  "CLASS", "DIRECTION", "DISPLAY", "DLINE", "DTYPE", "DUNIT", "FONT", "FUNCTION", "LENGTH",
  "LINEDISTANCE", "SWAPLEVEL", "VISIBLE", "XREF",
];

const READERS: Readonly<Record<string, (args: Arguments) => Changes>> = {
  LAYER: (args) => ({ layer: args.layer() }),
  WIDTH: (args) => ({ width: args.length("a width") }),
  STYLE: (args) => ({ style: args.keyword(["continuous", "longdash", "shortdash", "dashdot"]) }),
  CAP: (args) => ({ cap: args.keyword(["round", "flat"]) }),
  TEXT: (args) => ({ text: args.name("the new text").replaceAll("\\n", "\n") }),
  SIZE: (args) => ({ size: positive(args, "a size") }),
  RATIO: (args) => ({ ratio: checkInteger(args.number("a ratio"), 0, 31, "the ratio") }),
  ALIGN: alignment,
  DRILL: (args) => ({ drill: positive(args, "a drill") }),
  DIAMETER: (args) => ({ diameter: args.tryKeyword(["AUTO"]) ? 0 : args.length("a diameter") }),
  SHAPE: (args) => ({ shape: args.keyword(PAD_SHAPES) }),
  SMD: (args) => ({ smd: { dx: positive(args, "a width"), dy: positive(args, "a height") } }),
  ROUNDNESS: (args) => ({
    roundness: checkInteger(Math.abs(args.number("a roundness")), 0, 100, "the roundness"),
  }),
  STOP: (args) => ({ stop: args.onOff() }),
  CREAM: (args) => ({ cream: args.onOff() }),
  FIRST: (args) => ({ first: args.onOff() }),
  THERMALS: (args) => ({ thermals: args.onOff() }),
  ORPHANS: (args) => ({ orphans: args.onOff() }),
  POUR: (args) => ({ pour: args.keyword(["solid", "hatch", "cutout"]) }),
  RANK: (args) => ({ rank: checkInteger(args.number("a rank"), 0, 7, "the rank") }),
  ISOLATE: (args) => ({ isolate: args.length("a distance") }),
  SPACING: (args) => ({ spacing: positive(args, "a distance") }),
  POPULATE: (args) => ({ populate: args.onOff() }),
};

/** Takes a property and its value, which later commands keep. An idle one gives undefined. */
export function takeChanges(args: Arguments, session: Session): [string, Changes] | undefined {
  const property = args.keyword([...Object.keys(READERS), ...IDLE]);
  if (IDLE.includes(property)) {
    args.name("a value");
    while (!args.done && !args.peek()!.opensLine) args.tryName() ?? args.point();
    return void session.skip(`CHANGE ${property}`);
  }
  const changes = READERS[property](args);
  const kept = Object.entries(changes).filter(([key]) => key in session.settings);
  Object.assign(session.settings, Object.fromEntries(kept));
  if (kept.length === 0 && args.done) session.warn(`CHANGE ${property} needs a point to act on`);
  return [property, changes];
}

function positive(args: Arguments, what: string): number {
  const length = args.length(what);
  if (length > 0) return length;
  throw new PegboardError(`CHANGE needs ${what} of more than 0`);
}

function alignment(args: Arguments): Changes {
  const pattern = /^(?:bottom|top|center|left|right)(?:-(?:left|center|right))?$/i;
  const take = (): string | undefined => args.tryWord((text) => pattern.exec(text)?.[0]);
  const words = `${take() ?? args.fail("a place such as BOTTOM LEFT")} ${take()}`.toLowerCase();
  return {
    align: words.includes("left") ? "left" : words.includes("right") ? "right" : "center",
    verticalAlign: words.includes("top") ? "top" : words.includes("bottom") ? "bottom" : "middle",
  };
}
