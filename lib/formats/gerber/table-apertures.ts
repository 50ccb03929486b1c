import { type Shape, transformShape } from "../../artwork/shape.ts";
import { decodeText } from "../../base/decode-text.ts";
import { rotation } from "../../geometry/transform.ts";
import { roundNm } from "../../geometry/units.ts";
import { type ApertureTable, parseApertureTable, type TableRow } from "./aperture-table.ts";
import { quote, type Reporter } from "./reporter.ts";

/** A file that may list the apertures of an RS-274D file. */
export interface TableFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** Finds the apertures of an RS-274D file in the tables that came with it. */
export class TableApertures {
  readonly #tables: (ApertureTable & { file: string })[];
  readonly #report: Reporter;

  constructor(files: readonly TableFile[], report: Reporter) {
    this.#report = report;
    const stem = (name: string): string => name.toLowerCase().replace(/^.*[\\/]|\.[^.]*$/g, "");
    const tables = files.map(({ file, bytes }) => ({
      file,
      ...parseApertureTable(decodeText(bytes).text),
    }));
    // A table named after the file is its own. Of the others, trust first those that state a unit.
    const own = tables.filter(({ file }) => stem(file) === stem(report.file));
    this.#tables = (own.length > 0 ? own : tables).sort((a, b) =>
      Number(a.guessedUnit !== undefined) - Number(b.guessedUnit !== undefined)
    );
  }

  /** Gives the shape of a D code, and how the table spells it, if a table has it. */
  find(code: number): { shape: Shape; row: TableRow } | undefined {
    const [table, ...others] = this.#tables.filter(({ rows }) => rows.has(code));
    if (!table) return undefined;
    const row = table.rows.get(code)!;
    const unit = table.guessedUnit ? `, taking its sizes as ${table.guessedUnit}` : "";
    this.#report.warn(`read the apertures from ${table.file}${unit}`, "note");
    const rival = others.find(({ rows }) => differ(rows.get(code)!, row));
    if (rival) {
      this.#report.warn(
        `${table.file} and ${rival.file} disagree about D${code}; used the first ` +
          "(--apertures names the table)",
      );
    }
    if (row.shape === "other") {
      this.#report.fail(
        `D${code} is a ${quote(row.word)} in ${table.file}, which does not give its exact shape; ` +
          `define it in this file with %ADD${code}…*%`,
      );
    }
    const size = (length: number): number => roundNm(this.#report.length(length, `D${code}`));
    const shape = rowShape(row, size(row.width), size(row.height));
    return { row, shape: transformShape(shape, rotation(row.rotation)) };
  }
}

function differ(a: TableRow, b: TableRow): boolean {
  return a.shape !== b.shape || Math.abs(a.width - b.width) > 0.05 * a.width;
}

function rowShape({ shape }: TableRow, width: number, second: number): Shape {
  const height = second || width;
  if (shape === "square") return { kind: "rectangle", width, height: width };
  if (shape === "rectangle") return { kind: "rectangle", width, height };
  if (shape === "oval" && height !== width) return { kind: "obround", width, height };
  if (shape === "donut") return { kind: "circle", diameter: width, hole: second };
  if (shape !== "octagon") return { kind: "circle", diameter: width };
  const diameter = roundNm(width / Math.cos(Math.PI / 8));
  return { kind: "regular", diameter, corners: 8, rotation: 22.5 };
}
