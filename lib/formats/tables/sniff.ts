import { decodeStart } from "../../base/decode-text.ts";
import { findTable } from "./find-table.ts";

/** Documents and code that may quote a table without being one. */
const NOT_A_TABLE = /\.(md|rst|html?|xml|json|[cm]?[jt]s|py|ulp|log)$/i;

/** Tells whether a file is a placement table or a bill of materials. */
export function isPartsTable(bytes: Uint8Array, name: string): boolean {
  if (NOT_A_TABLE.test(name)) return false;
  const start = decodeStart(bytes);
  return !start.includes("\0") && findTable(start, name) !== undefined;
}
