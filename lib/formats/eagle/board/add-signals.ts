import type { Part } from "../../../design/part.ts";
import { raw } from "../../../design/raw.ts";
import { addPins, checkSignalName, Signal } from "../../../design/signal.ts";
import { boxAround, indexPoints } from "../../../geometry/box-index.ts";
import type { Point } from "../../../geometry/transform.ts";
import { isEagleCopper } from "../layers.ts";
import { HAIRLINE, inkOf } from "../library/shapes.ts";
import { emptyDrawing } from "../library/package.ts";
import { readWire, warnOfUnknown } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { addMark } from "./add-drawing.ts";
import { addPour } from "./add-pour.ts";
import { addVia } from "./add-via.ts";
import { enterLine, type Loading } from "./loading.ts";
import { readClasses } from "./read-rules.ts";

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
    // EAGLE fills the polygons of a signal that has nothing else, where all copper is orphaned.
    const alone = tag.children.every(({ name }) => name === "polygon");
    for (const polygon of tag.all("polygon")) addPour(loading, polygon, signal, { pen, alone });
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
