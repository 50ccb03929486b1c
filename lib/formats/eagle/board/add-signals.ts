import type { CopperLayerName } from "../../../design/layer-name.ts";
import type { Part } from "../../../design/part.ts";
import { Pour, type PourState } from "../../../design/pour.ts";
import { raw } from "../../../design/raw.ts";
import { addPins, checkSignalName, Signal } from "../../../design/signal.ts";
import { boxAround, indexPoints } from "../../../geometry/box-index.ts";
import type { Point } from "../../../geometry/transform.ts";
import { MM } from "../../../geometry/units.ts";
import { isEagleCopper } from "../layers.ts";
import { HAIRLINE, inkOf, polygonMark } from "../library/shapes.ts";
import { emptyDrawing } from "../library/package.ts";
import { readPolygon, readWire, warnOfUnknown } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { addKeepout, addMark } from "./add-drawing.ts";
import { addVia } from "./add-via.ts";
import { boardLayer, enterLine, type Loading } from "./loading.ts";
import { readClasses } from "./read-rules.ts";

const LEAST_SPOKE = 0.025 * MM;
const KNOWN = ["contactref", "via", "wire", "polygon"];

/** Adds the signals with their pins, vias, wires and pours. `pen` is the outline's line width. */
export function addSignals(
  loading: Loading,
  root: Tag,
  parts: ReadonlyMap<string, Part>,
  pen: number,
): void {
  const { board, rules, report } = loading;
  const classes = readClasses(root, rules, report);
  for (const tag of root.all("signals", "signal")) {
    const signal = signalOf(loading, tag);
    const sizes = classes.get(tag.number("class", 0)) ?? {};
    if (Object.keys(sizes).length > 0) board[raw].rules.bySignal.set(signal.name, { ...sizes });
    for (const contact of tag.all("contactref")) addContact(loading, contact, signal, parts);
    joinInsideParts(tag, parts);
    for (const via of tag.all("via")) addVia(loading, via, signal);
    const settle = pinFinder(signal);
    for (const mark of inkOf({ ...emptyDrawing(), wires: tag.all("wire").map(readWire) })) {
      addMark(loading, mark, isEagleCopper(mark.layer) ? signal : undefined, settle);
    }
    for (const polygon of tag.all("polygon")) addPour(loading, polygon, signal, pen);
    for (const other of tag.children) if (!KNOWN.includes(other.name)) warnOfUnknown(other, report);
  }
}

function signalOf(loading: Loading, tag: Tag): Signal {
  const { board, report } = loading;
  let name = tag.string("name");
  if (name === "N/C") {
    report.warn(tag.line, `the signal N/C is named N_C, since Gerber takes N/C for no signal`);
    name = "N_C";
  }
  report.at(tag.line, () => checkSignalName(name));
  enterLine(loading, tag.line);
  return board[raw].signals.get(name) ?? new Signal(board[raw], name);
}

function addContact(
  { report }: Loading,
  tag: Tag,
  signal: Signal,
  parts: ReadonlyMap<string, Part>,
): void {
  const [element, pad] = [tag.string("element"), tag.string("pad")];
  const pin = parts.get(element)?.[raw].pinsByName.get(pad)?.[0];
  if (!pin) {
    report.warn(
      tag.line,
      `${signal.name} names pad ${pad} of ${element}, which the board lacks`,
      "pad",
    );
  } else if (pin.signal && pin.signal !== signal) {
    throw tag.error(`${pin.fullName} is on both ${pin.signal.name} and ${signal.name}`);
  } else addPins(signal, [pin]);
}

// Of the pads of one pin that is connected as "any", copper need reach only one.
function joinInsideParts(signal: Tag, parts: ReadonlyMap<string, Part>): void {
  const contacts = signal.all("contactref").filter((tag) => tag.string("route", "all") === "any");
  const pinOf = (tag: Tag): string => `${tag.string("element")}\n${tag.string("routetag", "")}`;
  for (const [first, ...others] of Map.groupBy(contacts, pinOf).values()) {
    const pins = parts.get(first.string("element"))?.[raw].pinsByName;
    for (const pin of others.flatMap((tag) => pins?.get(tag.string("pad")) ?? [])) {
      pin[raw].joinedTo = first.string("pad");
    }
  }
}

// The file rounds the ends of wires, so on a turned part they miss their pads by a hair.
function pinFinder(signal: Signal): (point: Point) => Point {
  const places = signal.pins.map((pin) => pin[raw].at);
  const placesIn = indexPoints(places);
  return (point) => places[placesIn(boxAround(point, HAIRLINE))[0]] ?? point;
}

function addPour(loading: Loading, tag: Tag, signal: Signal, pen: number): void {
  const { board, rules, report } = loading;
  const polygon = readPolygon(tag);
  const mark = polygonMark(polygon);
  if (!mark) return report.warn(tag.line, "a polygon with no area is left out");
  if (mark.cutout || !isEagleCopper(mark.layer)) {
    addKeepout(loading, mark);
    if (!mark.cutout) addMark(loading, mark);
    return;
  }
  const layer = boardLayer(loading, mark.layer, tag.line) as CopperLayerName | undefined;
  if (!layer) return;
  const { width } = polygon;
  if (width < LEAST_SPOKE && tag.flag("thermals", true)) {
    const message =
      "this polygon's width makes its thermal spokes too thin to etch; widen it in EAGLE";
    report.warn(tag.line, message);
  }
  const isolate = tag.length("isolate", 0);
  const opening = tag.length("spacing", 1.27) - width;
  enterLine(loading, tag.line);
  Object.assign(
    new Pour(board.pen[raw], signal, { layer })[raw],
    {
      path: mark.path,
      penned: true,
      minWidth: width,
      clearance: Math.max(isolate, rules.pourClearance),
      // EAGLE measures from the side of the outline's line.
      edgeClearance: Math.max(isolate, rules.least.edgeClearance) + Math.round(pen / 2),
      thermals: tag.flag("thermals", true)
        ? { gap: Math.max(isolate, rules.thermalGap), width: 2 * width }
        : undefined,
      keepIslands: tag.flag("orphans", false),
      priority: 1 - Math.max(1, tag.number("rank", 1)),
      hatch: polygon.pour === "hatch" && opening > 0
        ? { width, gap: opening, angle: 0 }
        : undefined,
    } satisfies Partial<PourState>,
  );
}
