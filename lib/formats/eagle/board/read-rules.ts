import type { Rules } from "../../../artwork/rules.ts";
import type { Report } from "../../../base/report.ts";
import { INCH, MAX_COORDINATE, MIL, MM, roundNm } from "../../../geometry/units.ts";
import { DEFAULT_RULES, type EagleRules, type Share } from "../library/design-rules.ts";
import type { EaglePadShape } from "../library/package.ts";
import type { Tag } from "../xml/tag.ts";

/** How a via is sized on outer or inner layers. */
export interface ViaRing {
  readonly via: Share;
  readonly micro: Share;
  readonly usesDiameter: boolean;
}

/** All of a board's design rules that matter to its artwork and its checks, in nanometres. */
export interface BoardRules extends EagleRules {
  /** EAGLE's numbers for the copper layers, from the top. */
  readonly copper: readonly number[];
  readonly viaRings: Readonly<Record<"outer" | "inner", ViaRing>>;
  /** A via with a larger drill is left free of mask. */
  readonly viaStopLimit: number;
  readonly leastDrill: number;
  readonly leastMicroDrill: number;
  readonly thermalGap: number;
  readonly viaThermals: boolean;
  /** The room that a pour leaves to other copper. */
  readonly pourClearance: number;
  /** What the checks hold the board to. */
  readonly least: Omit<Rules, "maskSliver">;
}

const UNITS: Readonly<Record<string, number>> = { mm: MM, mic: MM / 1000, mil: MIL, inch: INCH };
const SHAPES: readonly EaglePadShape[] = ["square", "round", "octagon"];
const VIA_RING = { share: 0.25, min: 8 * MIL, max: 20 * MIL };

/** Reads the `<designrules>` of a board. What they do not state is as EAGLE has it by default. */
export function readRules(board: Tag): BoardRules {
  const params = new Map(board.all("designrules", "param").map((tag) => [tag.string("name"), tag]));
  const number = (name: string, usual: number): number =>
    params.get(name)?.number("value") ?? usual;
  const length = (name: string, usual: number): number =>
    params.has(name) ? readLength(params.get(name)!) : usual;
  const share = (of: string, min: string, max: string, usual: Share): Share => ({
    share: number(of, usual.share),
    min: length(min, usual.min),
    max: length(max, usual.max),
  });
  const ring = (kind: string, usual = DEFAULT_RULES.restring.top): Share =>
    share(`rv${kind}`, `rlMin${kind}`, `rlMax${kind}`, usual);
  const frame = (kind: string, usual: Share): Share =>
    share(`mv${kind}Frame`, `mlMin${kind}Frame`, `mlMax${kind}Frame`, usual);
  // One bit for each row of the restring table.
  const usesDiameter = (row: number): boolean => (number("useDiameter", 13) >> row & 1) === 1;
  const viaRing = (kind: string, row: number): ViaRing => ({
    via: ring(`Via${kind}`, VIA_RING),
    micro: ring(`MicroVia${kind}`, { ...VIA_RING, min: 4 * MIL }),
    usesDiameter: usesDiameter(row),
  });
  const gaps = (...kinds: string[]): number[] => kinds.map((kind) => length(`md${kind}`, 8 * MIL));
  const elongation = (kind: string): number =>
    Math.min(200, Math.max(0, number(`psElongation${kind}`, 100)));

  const restring = { top: ring("PadTop"), inner: ring("PadInner"), bottom: ring("PadBottom") };
  const viaRings = { outer: viaRing("Outer", 3), inner: viaRing("Inner", 4) };
  const copper = readSetup(params.get("layerSetup"));
  const [leastDrill, leastMicroDrill] = [
    length("msDrill", 24 * MIL),
    length("msMicroVia", 10 * MM),
  ];
  const hasMicroVias = leastMicroDrill < leastDrill;
  const rings = [restring.top, restring.bottom, viaRings.outer.via];
  if (copper.length > 2) rings.push(restring.inner, viaRings.inner.via);
  if (hasMicroVias) rings.push(viaRings.outer.micro, viaRings.inner.micro);
  const toEdge = length("mdCopperDimension", 40 * MIL);
  const ofWires = gaps("WireWire", "WirePad", "WireVia");
  return {
    restring,
    usesDiameter: { top: usesDiameter(0), inner: usesDiameter(1), bottom: usesDiameter(2) },
    stopFrame: frame("Stop", DEFAULT_RULES.stopFrame),
    creamFrame: frame("Cream", DEFAULT_RULES.creamFrame),
    roundness: share("srRoundness", "srMinRoundness", "srMaxRoundness", DEFAULT_RULES.roundness),
    shapes: {
      top: SHAPES[number("psTop", -1)],
      bottom: SHAPES[number("psBottom", -1)],
      first: SHAPES[number("psFirst", -1)],
    },
    elongation: { long: elongation("Long"), offset: elongation("Offset") },
    copper,
    viaRings,
    viaStopLimit: length("mlViaStopLimit", 0),
    leastDrill,
    leastMicroDrill,
    thermalGap: length("slThermalIsolate", 10 * MIL),
    viaThermals: number("slThermalsForVias", 0) !== 0,
    pourClearance: Math.max(...ofWires),
    least: {
      clearance: Math.min(...ofWires, ...gaps("PadPad", "PadVia", "ViaVia")),
      trackWidth: length("msWidth", 10 * MIL),
      annularRing: Math.min(...rings.map(({ min }) => min)),
      holeSize: Math.min(leastDrill, leastMicroDrill),
      holeToHole: length("mdDrill", 8 * MIL),
      // To EAGLE the wall of a bare hole is an edge of the board.
      holeClearance: toEdge,
      edgeClearance: toEdge,
    },
  };
}

/** Reads the sizes that each net class asks for, by its number. Zero leaves a size to the rules. */
export function readClasses(
  board: Tag,
  { least }: BoardRules,
  report: Report,
): Map<number, Partial<Rules>> {
  const classes = new Map<number, Partial<Rules>>(
    board.all("classes", "class").map((tag) => {
      const number = tag.number("number");
      const own = tag.all("clearance").find((gap) => gap.number("class") === number);
      const sizes = [
        ["trackWidth", classLength(tag, "width")],
        ["holeSize", classLength(tag, "drill")],
        ["clearance", own ? classLength(own, "value") : 0],
      ] as const;
      return [number, Object.fromEntries(sizes.filter(([rule, size]) => size > least[rule]))];
    }),
  );
  for (const tag of board.all("classes", "class")) {
    for (const gap of tag.all("clearance")) {
      const pair = [tag.number("number"), gap.number("class")];
      const kept = Math.max(...pair.map((each) => classes.get(each)?.clearance ?? least.clearance));
      if (classLength(gap, "value") <= kept) continue;
      const message = `the clearance between net classes ${pair.join(" and ")} is more than ` +
        "either has of its own, and is not kept; set signal.rules.clearance where it matters";
      report.warn(gap.line, message);
    }
  }
  return classes;
}

function classLength(tag: Tag, key: string): number {
  return key in tag.attributes ? readLength(tag, key) : 0;
}

function readLength(tag: Tag, key = "value"): number {
  const match = /^(-?(?:\d+(?:\.\d*)?|\.\d+)) ?(mm|mic|mil|inch)?$/.exec(tag.string(key).trim());
  const length = match ? roundNm(Number(match[1]) * UNITS[match[2] ?? "mm"]) : NaN;
  if (Math.abs(length) <= MAX_COORDINATE) return length;
  throw tag.wrong(key, "a length such as 8mil or 0.2mm");
}

// In a setup such as `[2:(1+2*15+16):15]`, a number beside a colon is the depth of blind vias.
function readSetup(tag: Tag | undefined): number[] {
  if (!tag) return [1, 16];
  const setup = tag.string("value").replace(/\[\s*\d+\s*:|:\s*\d+\s*\]/g, "");
  const layers = (setup.match(/\d+/g) ?? []).map(Number);
  // A one-sided board still has pads and parts on both faces.
  if (layers.length === 1) return [1, 16];
  if (layers.length > 0 && layers.every((n, i) => n <= 16 && n > (layers[i - 1] ?? 0))) {
    return layers;
  }
  throw tag.wrong("value", "a layer setup such as (1*16), with rising numbers from 1 to 16");
}
