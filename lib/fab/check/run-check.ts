import type { Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { checkName, checkOptions } from "../../base/validate.ts";
import { writeFileSafely } from "../../base/write-file.ts";
import type { CheckReport } from "../../check/check-report.ts";
import { findFaults, reportOn } from "../../check/check-stack.ts";
import type { PictureFormat } from "../../render/render-scene.ts";
import type { CheckOptions } from "../check-stack.ts";
import { checkTarget, formatByName } from "../render/target.ts";
import { RULE_OPTIONS, ruleBookFor } from "./rule-book.ts";

/** Does the work of `checkStack`. */
export async function runCheck(stack: Stack, options: CheckOptions): Promise<CheckReport> {
  const { picture } = checkOptions(options, [...RULE_OPTIONS, "picture"], "checkStack");
  const format = picture === undefined ? undefined : pictureFormat(picture);
  if (picture) await checkTarget(stack, picture);
  const book = await ruleBookFor(stack, options);
  const report = reportOn(stack, book, await findFaults(stack, book));
  if (picture && format) await writeFileSafely(picture, await drawFindings(stack, report, format));
  return report;
}

/** Gives the format of a picture from its name, and refuses a name that tells none. */
export function pictureFormat(path: string): PictureFormat {
  const format = formatByName(checkName(path, "the picture's path"));
  if (format) return format;
  throw new PegboardError(`the picture's name must end in .png, .svg or .pdf, unlike "${path}"`);
}

/** Draws a board with its findings marked. The renderers load only now. */
export async function drawFindings(
  stack: Stack,
  report: CheckReport,
  format: PictureFormat,
): Promise<Uint8Array> {
  const { markedPicture }: typeof import("./marked-picture.ts") = await import(
    import.meta.resolve("./marked-picture.ts")
  );
  return await markedPicture(stack, report.findings, format);
}
