import { PegboardError, type Problem } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import type { PartType } from "../../../design/part-type.ts";
import { readDocument } from "../xml/read-document.ts";
import { readPackage } from "../xml/read-drawing.ts";
import { DEFAULT_RULES } from "./design-rules.ts";
import { packageToPartType } from "./part-type.ts";

/** Reads the packages of an EAGLE library as part types, by name, under EAGLE's default rules. */
export function readEagleLibrary(
  bytes: Uint8Array,
  file: string,
): { types: Map<string, PartType>; problems: Problem[] } {
  const report = new Report(file);
  const [library] = readDocument(bytes, file, report).drawing.all("library");
  if (!library) {
    throw new PegboardError(
      "this EAGLE file is not a library; for a board's packages use openBoard() and board.types",
      { file },
    );
  }
  const types = new Map<string, PartType>();
  for (const tag of library.all("packages", "package")) {
    const found = readPackage(tag, report);
    if (types.has(found.name)) {
      report.warn(tag.line, `a second package is named ${found.name}, and is left out`);
      continue;
    }
    const warn = (line = tag.line, message: string): void => report.warn(line, message);
    types.set(
      found.name,
      report.at(tag.line, () => packageToPartType(found, DEFAULT_RULES, { warn })),
    );
  }
  return { types, problems: report.problems };
}
