/** What a column holds. `position` is X and Y in one cell; `unused` is kept out of the fields. */
export type Column = keyof typeof HEADINGS;

/** Where each kind of column is. */
export type Columns = Partial<Record<Column, number>>;

// In lower case without punctuation or unit, the most telling first.
const HEADINGS = {
  name: "designator designators refdes referencedesignator referencedesignators reference " +
    "references ref refs parts part partid name component",
  x: "midx centerx centrex centroidx posx positionx xpos xposition locationx xlocation xloc symx " +
    "xcoord xcoordinate x refx",
  y: "midy centery centrey centroidy posy positiony ypos yposition locationy ylocation yloc symy " +
    "ycoord ycoordinate y refy",
  position: "position",
  rotation: "rotation rot angle orientation orient rotate symrotate",
  side: "side layer tb topbottom boardside symmirror mirror",
  value: "value val comment designation compvalue parttype",
  footprint: "footprint package pattern pcbfootprint pkg symname part",
  quantity: "quantity qty qnty quantityperpcb count",
  omit: "dnp dni dnf donotpopulate donotplace nopop",
  fit: "populate populated fitted",
  unused: "refx refy padx pady id item line no",
};

/** Spells a heading so that `Center-X(mm)` and `center x` compare equal. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[([][^()[\]]*[)\]]|[ _](mm|mils?|inch)\s*$|[^a-z]/g, "");
}

/** Finds the columns that we know among headings. No heading serves twice. */
export function findColumns(headings: readonly string[]): Columns {
  const keys = headings.map(headingKey);
  const columns: Columns = {};
  for (const [column, names] of Object.entries(HEADINGS)) {
    const at = names.split(" ").map((name) => keys.indexOf(name)).find((index) => index >= 0);
    if (at === undefined) continue;
    columns[column as Column] = at;
    keys[at] = "";
  }
  return columns;
}

/** Tells whether a column only numbers the rows or gives another point of the part. */
export function isUnused(heading: string): boolean {
  return ["", ...HEADINGS.unused.split(" ")].includes(headingKey(heading));
}

/** Tells whether columns say where parts go, as those of a bill of materials do not. */
export function hasPositions({ x, y, position }: Columns): boolean {
  return x !== undefined && y !== undefined || position !== undefined;
}
