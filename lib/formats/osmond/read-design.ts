import { Cursor, quote, type Readers } from "./cursor.ts";
import type { Design, OsmondPad, OsmondPart, OsmondText, Placing } from "./design.ts";
import { emptyFootprint, footprintReaders, readPad } from "./read-footprint.ts";
import { readBoardPath, readLayer } from "./read-path.ts";
import { settingsReaders } from "./read-settings.ts";
import type { Report } from "../../base/report.ts";
import { type Item, parseItems } from "./syntax.ts";

/** Tells whether text opens as an Osmond design, library or netlist does. */
export function looksLikeOsmond(text: string): boolean {
  return /^\s*((View|Setup|TextPart)|(Type|Part|Signal)\s+("[^"]*"|[^\s{]+))\s*\{/.test(text);
}

/** Reads Osmond's text into plain data. */
export function readDesign(text: string, report: Report): Design {
  const root = parseItems(text, report);
  const cursor = new Cursor(root, report);
  const design: Design = {
    settings: { colors: {}, looks: [] },
    types: new Map(),
    parts: [],
    texts: [],
    signals: [],
    padChanges: [],
    paths: [],
  };
  const readers: Readers = {
    ...settingsReaders(cursor, design.settings),
    Type: (line) => readType(cursor, line, design),
    Part: (line) => design.parts.push(readPart(cursor.name("a type's name"), cursor, line)),
    TextPart: (line) => design.texts.push(readText(cursor.block("TextPart"), line)),
    Signal: (line) => readSignal(cursor, line, design),
    PadChange: (line) => readPadChange(cursor.block("PadChange"), line, design),
    Path: () => {
      const path = readBoardPath(cursor);
      if (path) design.paths.push(path);
    },
    // A tie keeps a peg clear of a pin of another signal while editing. It is not copper.
    Tie: () => {
      cursor.integer("a layer's number", 0);
      cursor.block("Tie");
    },
    End: () => {},
  };
  checkWhole(root.items!, readers, report);
  cursor.read("the design", readers);
  return design;
}

function checkWhole(items: readonly Item[], readers: Readers, report: Report): void {
  const has = (keyword: string): boolean => items.some((item) => item.text === keyword);
  const last = items.at(-1);
  if (!last) return;
  if (!items.some((item) => item.items) || !Object.keys(readers).some(has)) {
    throw report.error(
      items[0].line,
      `this is not Osmond's text: it starts with ${quote(items[0])}, and has no whole Type, ` +
        "Part, Signal or Path",
    );
  }
  if (has("View") && has("Setup") && !has("End")) {
    throw report.error(last.line, "the design stops without End; is the file cut short?");
  }
}

function readType(cursor: Cursor, line: number, { types }: Design): void {
  const name = cursor.name("a type's name");
  const body = cursor.block(`Type ${name}`);
  // Osmond keeps the glyphs of its font as types.
  if (/^'.'$/u.test(name)) return;
  const footprint = emptyFootprint(line);
  body.read("a Type", footprintReaders(body, footprint));
  if (types.has(name)) {
    cursor.report.warn(line, `type ${name} is defined twice; used the later one`, "type twice");
  }
  types.set(name, footprint);
}

function readPart(type: string, outer: Cursor, line: number): OsmondPart {
  const cursor = outer.block(`Part ${type}`);
  const part: OsmondPart = {
    ...emptyFootprint(line),
    type,
    name: "",
    subDesign: 0,
    value: "",
    rotation: 0,
    flipped: false,
  };
  cursor.read("a Part", {
    ...footprintReaders(cursor, part),
    ...placingReaders(cursor, part),
    Name: () => part.name = cursor.name("a part's name"),
    Value: () => part.value = cursor.text("a value"),
    SubDesign: () => part.subDesign = cursor.integer("a subdesign's number", 0),
  });
  return part;
}

function readText(cursor: Cursor, line: number): OsmondText {
  const text: OsmondText = {
    line,
    text: "",
    layer: undefined,
    size: 0,
    weight: 1,
    centered: false,
    rotation: 0,
    flipped: false,
  };
  const centering = { Center: () => text.centered = true };
  cursor.read("a TextPart", {
    ...placingReaders(cursor, text),
    ...centering,
    Name: () => text.text = cursor.text("the text"),
    SubDesign: () => cursor.integer("a subdesign's number", 0),
    Lay: () => {
      const block = cursor.block("Lay");
      text.layer = readLayer(block);
      if (block.atNumber()) text.weight = block.number("the text's weight");
      block.read("a text's Lay", {});
    },
    Size: () => {
      const block = cursor.block("Size");
      text.size = block.length("a text size");
      block.read("a text's Size", centering);
    },
  });
  return text;
}

function placingReaders(cursor: Cursor, placing: Placing): Readers {
  const flipping = Object.fromEntries(["Flip", "Flipped", "Back"].map((word) => [
    word,
    (line: number): void => {
      placing.flipped = true;
      cursor.report.warn(line, `guessed that "${word}" turns over left to right before rotating`);
    },
  ]));
  return {
    ...flipping,
    Loc: () => {
      const block = cursor.block("Loc");
      placing.at = block.point();
      if (block.atNumber()) placing.rotation = block.number("an angle");
      block.read("a Loc", flipping);
    },
  };
}

function readSignal(cursor: Cursor, line: number, { signals }: Design): void {
  const name = cursor.name("a signal's name");
  const block = cursor.block(`Signal ${name}`);
  const pins = [];
  while (block.next) pins.push({ line: block.line, name: block.name("a pin such as R1-2") });
  signals.push({ line, name, pins });
}

function readPadChange(cursor: Cursor, line: number, { padChanges }: Design): void {
  const [layer, kind] = [cursor.integer("a layer's number", 0), cursor.number("a number")];
  const at = cursor.point();
  const found: { pad?: OsmondPad; pin?: string } = {};
  cursor.read("a PadChange", {
    Pad: () => found.pad = readPad(cursor.block("Pad")),
    P: () => found.pin = cursor.name("a pin's name"),
  });
  if (kind === 0 && layer > 0 && "pad" in found) {
    padChanges.push({ line, layer, ...at, pad: found.pad, pin: found.pin });
  } else {
    const message = `this kind of PadChange (${layer} ${kind}) is not understood, and is left out`;
    cursor.report.warn(line, message);
  }
}
