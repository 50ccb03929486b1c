import { decodeStart } from "../../base/decode-text.ts";

const JSON_SECTION = /"(GeneralSpecs|FilesAttributes|MaterialStackup|GenerationSoftware)"\s*:/;
const DRAFT = /^%TF\.FileFunction,JobInfo\*|^%TJ\.\w+,/m;

/** Tells whether a file is a Gerber job file: JSON, or the 2017 draft that EAGLE 9.0 wrote. */
export function isJob(bytes: Uint8Array): boolean {
  const start = decodeStart(bytes);
  return /^\s*\{/.test(start) ? JSON_SECTION.test(start) : DRAFT.test(start);
}
