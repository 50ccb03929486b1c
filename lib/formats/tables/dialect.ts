import type { Side } from "../../artwork/layer.ts";
import type { Unit } from "../../geometry/units.ts";
import { parseUnit } from "./cells.ts";
import { headingKey } from "./columns.ts";
import type { Table } from "./find-table.ts";

/** The habits of the tool that wrote a placement table. */
export interface Dialect {
  /** The unit that the tool always uses. */
  readonly unit?: Unit;
  /** Whether a bottom part's angle is as seen from below, with the board turned left to right. */
  readonly seenFromBelow: boolean;
  /** Whether that is known, since the table can be told from those of other tools. */
  readonly isSure: boolean;
}

/** Tells by its title and headings whose habits a table follows. */
export function dialectOf({ title, headings }: Table): Dialect {
  const keys = headings.map(headingKey);
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  const isOwn = keys.join() === "designator,midx,midy,layer,rotation,value,footprint";
  if (isOwn) return { unit: "mm", seenFromBelow: false, isSure: true };
  // KiCad's Val is left where people rename its other headings for an assembler.
  if (has("posx") || has("val", "package")) return { seenFromBelow: false, isSure: true };
  if (has("centerx") || /altium/i.test(title)) return { seenFromBelow: false, isSure: true };
  const isEagle = has("name", "x", "y", "angle") || has("part", "position", "orientation");
  if (isEagle || isGeda(title)) return { seenFromBelow: true, isSure: true };
  const isJlc = has("designator", "midx", "layer") && !has("refx");
  return { seenFromBelow: isJlc, isSure: false };
}

/** Tells whether a title is that of gEDA's or pcb-rnd's tables. */
export function isGeda(title: string): boolean {
  return /Pcb(XY|BOM) Version/.test(title);
}

/** Gives the unit that a table states in its X heading or its title. */
export function statedUnit({ title, headings, columns }: Table): Unit | undefined {
  const heading = headings[columns.x ?? columns.position!];
  const inTitle = /(?:\bu?units?(?: used)?\s*[:=]|X,Y in)\s*([a-z]+)/i.exec(title)?.[1];
  return heading.split(/[^a-z]+/i).map((word) => parseUnit(word)).find(Boolean) ??
    parseUnit(inTitle);
}

/** Gives the side that a file's name states, for tools that write one file a side. */
export function sideFromName(file: string): Side | undefined {
  const words = file.split(/[\\/]/).at(-1)!.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  const word = words.split(/[^a-z]+/).findLast((each) =>
    /^(mn[tb]|top|front|bot|bottom|back)$/.test(each)
  );
  return word === undefined ? undefined : /^(mnt|top|front)$/.test(word) ? "top" : "bottom";
}
