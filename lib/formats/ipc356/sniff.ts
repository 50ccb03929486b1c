import { decodeStart } from "../../base/decode-text.ts";

const RECORD = /^3[0-26]7.{14,}X[ +-]*\d+ *Y[ +-]*\d/m;
const PARAMETER = /^P {1,2}(UNITS +(CUST|SI)|VER +IPC)/m;

/** Tells whether a file is an IPC-D-356 netlist. Allegro's opens with pages of comments. */
export function isIpc356(bytes: Uint8Array): boolean {
  const start = decodeStart(bytes);
  return /^\s*([CP]\s|3\d\d)/.test(start) && (PARAMETER.test(start) || RECORD.test(start));
}
