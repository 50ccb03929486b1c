import type { Cursor, Readers } from "./cursor.ts";
import type { Footprint, OsmondLabel, OsmondPad, OsmondPin } from "./design.ts";
import { readFootprintPath } from "./read-path.ts";

/** Makes a footprint with nothing in it. */
export function emptyFootprint(line: number): Footprint {
  return { line, pins: [], paths: [], labels: {}, note: "" };
}

/** Gives the readers of what a type and a part may both hold. */
export function footprintReaders(cursor: Cursor, footprint: Footprint): Readers {
  const pads = new Map<string, OsmondPad | undefined>([["0", undefined]]);
  return {
    Note: () => footprint.note = cursor.text("a note"),
    NameData: () => footprint.labels.name = readLabel(cursor.block("NameData")),
    ValueData: () => footprint.labels.value = readLabel(cursor.block("ValueData")),
    Pad: () => pads.set(cursor.text("a pad's name"), readPad(cursor.block("Pad"))),
    Pin: () => footprint.pins.push(readPin(cursor.name("a pin's name"), cursor.block("Pin"), pads)),
    Path: () => {
      const path = readFootprintPath(cursor);
      if (path) footprint.paths.push(path);
    },
  };
}

/** Reads the block of a pad. One of no size is no pad. */
export function readPad(cursor: Cursor): OsmondPad | undefined {
  const pad: OsmondPad = { shape: "oval", width: 0, height: 0, rotation: 0, spacing: 0 };
  const sized = (shape: OsmondPad["shape"]): OsmondPad =>
    Object.assign(pad, {
      shape,
      width: cursor.length("a pad's width"),
      height: cursor.length("a pad's height"),
    });
  cursor.read("a Pad", {
    Circle: () => pad.width = pad.height = cursor.length("a pad's diameter"),
    Oval: () => sized("oval"),
    Rectangle: () => sized("rectangular"),
    Rotation: () => pad.rotation = cursor.number("an angle"),
    Spacing: () => pad.spacing = Math.max(0, cursor.coordinate("a spacing")),
    // Only plane layers show it, and those have a warning of their own.
    Thermal: () => {
      cursor.text("a thermal's shape");
      while (cursor.atNumber()) cursor.skip();
    },
  });
  return pad.width > 0 && pad.height > 0 ? pad : undefined;
}

function readPin(
  name: string,
  cursor: Cursor,
  known: ReadonlyMap<string, OsmondPad | undefined>,
): OsmondPin {
  const { line } = cursor;
  const pads = ["top", "inner", "bottom"].map((layer) => {
    const pad = cursor.text(`the name of the ${layer} pad`);
    if (known.has(pad)) return known.get(pad);
    throw cursor.report.error(
      line,
      `pin ${name} uses pad "${pad}", which no Pad before it defines`,
    );
  });
  const [at, hole] = [cursor.point(), cursor.length("a hole's diameter")];
  let plated = pads.some((pad) => pad);
  cursor.read("a Pin", { P: () => plated = true, U: () => plated = false });
  return { line, name, pads, ...at, hole, plated };
}

function readLabel(cursor: Cursor): OsmondLabel {
  const [size, at] = [cursor.length("a text size"), cursor.point()];
  const rotation = cursor.atNumber() ? cursor.number("an angle") : 0;
  let centered = false;
  cursor.read("a name's or value's place", { Center: () => centered = true });
  return { size, ...at, rotation, centered };
}
