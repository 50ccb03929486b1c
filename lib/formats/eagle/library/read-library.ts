import { PegboardError, type Problem } from "../../../base/problem.ts";
import { Report } from "../../../base/report.ts";
import { type PartType, partTypeOf } from "../../../design/part-type.ts";
import { raw } from "../../../design/raw.ts";
import { readDocument } from "../xml/read-document.ts";
import { readPackage } from "../xml/read-drawing.ts";
import type { Tag } from "../xml/tag.ts";
import { DEFAULT_RULES } from "./design-rules.ts";
import { packageToPartType } from "./part-type.ts";

/** Gives what reads each package of an EAGLE library, so that a bad one spoils no other. */
export function readEagleLibrary(
  bytes: Uint8Array,
  file: string,
): { readers: Map<string, () => PartType>; problems: Problem[] } {
  const report = new Report(file);
  const tags = [...packageTags(bytes, file, report)];
  const readers = new Map(tags.map(([name, tag]) => [name, (): PartType => readType(tag)]));
  return { readers, problems: report.problems };
}

/** Finds the `<package>` elements of an EAGLE library, by name. */
export function packageTags(bytes: Uint8Array, file: string, report: Report): Map<string, Tag> {
  const [library] = readDocument(bytes, file, report).drawing.all("library");
  if (!library) {
    throw new PegboardError(
      "this EAGLE file is not a library; for a board's packages use openBoard() and board.types",
      { file },
    );
  }
  const tags = new Map<string, Tag>();
  for (const tag of library.all("packages", "package")) {
    const name = tag.string("name");
    if (tags.has(name)) {
      report.warn(tag.line, `a second package is named ${name}, and is left out`);
    } else tags.set(name, tag);
  }
  return tags;
}

/** Makes the type of a `<package>`. Its warnings go with it, to the boards that use it. */
export function readType(tag: Tag, rules = DEFAULT_RULES): PartType {
  const report = new Report(tag.file);
  const warn = (line = tag.line, message: string): void => report.warn(line, message);
  const given = readPackage(tag, report);
  const type = report.at(tag.line, () => packageToPartType(given, rules, { warn }));
  return partTypeOf({ ...type[raw], problems: report.problems });
}
