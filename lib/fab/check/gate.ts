import type { Stack } from "../../artwork/stack.ts";
import type { FileUnit } from "../../artwork/writable-length.ts";
import { readManifest } from "../../base/manifest.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { type PublishedFile, publishFiles } from "../../base/publish.ts";
import { checkOptions } from "../../base/validate.ts";
import type { CheckReport } from "../../check/check-report.ts";
import { findFaults, reportOn } from "../../check/check-stack.ts";
import type { RuleOptions } from "../check-stack.ts";
import { FileNames } from "../save/file-names.ts";
import { makeOutputs } from "../save/make-outputs.ts";
import type { OutputFile } from "../save/output-kinds.ts";
import { readBack } from "./read-back.ts";
import { RULE_OPTIONS, ruleBookFor } from "./rule-book.ts";
import { drawFindings } from "./run-check.ts";

/** The kind under which an output folder lists the marked picture. */
const PICTURE_KIND = "check";

/** What came of checking the files that a stack is about to be saved as. */
export interface Inspection {
  readonly report: CheckReport;
  /** The Gerber and drill files that were checked, which are the ones to publish. */
  readonly files: readonly OutputFile[];
  /** The marked picture, if the check failed. */
  readonly picture?: PublishedFile;
}

/**
 * Checks what is about to be saved. A panel was checked as such when it was made, so of a panel
 * only the scripted boards are checked here, each once, and none if they all came from files.
 */
export async function inspect(
  stack: Stack,
  unit: FileUnit | undefined,
  options: RuleOptions,
): Promise<Inspection | undefined> {
  if (!stack.panel) return await inspectFiles(stack, unit, options);
  const isGiven = (value?: object): boolean => Object.keys(value ?? {}).length > 0;
  if (!stack.designs?.length && Object.values(options).some(isGiven)) {
    throw new PegboardError(
      "rules and waivers do not apply to a panel of boards from files; check each board itself",
    );
  }
  const reports: CheckReport[] = [];
  for (const design of stack.designs ?? []) {
    const { report, picture } = await inspectFiles(design, unit, options);
    if (picture) return { report, picture, files: [] };
    reports.push(report);
  }
  return reports.length > 0 ? { report: reports.reduce(joinReports), files: [] } : undefined;
}

function joinReports(a: CheckReport, b: CheckReport): CheckReport {
  const sum = (kind: keyof CheckReport["counts"]): number => a.counts[kind] + b.counts[kind];
  return {
    ...a,
    counts: { errors: sum("errors"), warnings: sum("warnings"), waived: sum("waived") },
    findings: [...a.findings, ...b.findings].map((finding, i) => ({ ...finding, number: i + 1 })),
    problems: [...a.problems, ...b.problems],
  };
}

/** Writes a stack's Gerber and drill files in memory, reads them back and checks what they hold. */
async function inspectFiles(
  stack: Stack,
  unit: FileUnit | undefined,
  options: RuleOptions,
): Promise<Inspection> {
  const book = await ruleBookFor(stack, checkOptions(options, RULE_OPTIONS, "check"));
  const { files } = await makeOutputs(stack, ["gerber", "drill"], unit);
  const read = readBack(stack, files);
  const report = reportOn(read, book, await findFaults(read, book));
  if (report.passed) return { report, files };
  const path = new FileNames(stack).claim("png", "check");
  const bytes = await drawFindings(read, report, "png");
  return { report, files, picture: { path, kind: PICTURE_KIND, bytes } };
}

/** Puts a failed check's picture among whatever an output folder holds, and says what that is. */
export async function publishPictureAlone(
  directory: string,
  picture: PublishedFile,
  inputs: readonly string[],
): Promise<{ written: boolean; problems: Problem[] }> {
  // The files that stay are still those of the board that they were built from.
  const { board, source, files } = readManifest(directory, []);
  const problems: Problem[] = [];
  let written = true;
  try {
    const options = { board, source, inputs, replaces: [PICTURE_KIND] };
    const noticed = await publishFiles(directory, [picture], options);
    problems.push(...noticed.filter(({ file }) => file !== directory));
  } catch (error) {
    // The findings matter more than their picture.
    if (!(error instanceof PegboardError)) throw error;
    written = false;
    const message = "the picture of the findings could not be written here";
    problems.push({ severity: "warning", file: error.problem.file, message });
  }
  if (files.some(({ kind }) => kind !== PICTURE_KIND)) {
    const message = "the fabrication files here are from an earlier build, not from this design";
    problems.push({ severity: "warning", file: directory, message });
  }
  return { written, problems };
}
