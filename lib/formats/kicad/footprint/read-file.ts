import { decodeText } from "../../../base/decode-text.ts";
import type { Problem } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import { type PartType, partTypeOf } from "../../../design/part-type.ts";
import { raw } from "../../../design/raw.ts";
import { type Node, parseSexpr } from "../sexpr.ts";
import { readFootprint } from "./read-footprint.ts";

/** What KiCad 9 writes. */
const NEWEST_VERSION = 20241229;

/** Reads a `.kicad_mod` file. The type carries its warnings to every board that uses it. */
export function readFootprintFile(bytes: Uint8Array, file: string, name?: string): PartType {
  const { text, guess } = decodeText(bytes);
  const root = parseSexpr(text, file);
  if (root.name !== "footprint" && root.name !== "module") {
    root.fail(`this is not a KiCad footprint, which starts with "(footprint"`);
  }
  const report = new Report(file);
  const warn = ({ line }: Node, message: string): void => report.warn(line, message);
  const version = root.child("version")?.number() ?? 0;
  if (version > NEWEST_VERSION) {
    warn(root.need("version"), "the footprint is from a KiCad newer than 9; check its plot");
  }
  const { type } = readFootprint(root, { version, warn, pads: new Map() }, name);
  const guessed: Problem[] = guess ? [{ severity: "warning", message: guess, file }] : [];
  return partTypeOf({ ...type[raw], problems: [...guessed, ...report.problems] });
}
