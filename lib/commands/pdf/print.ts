import { dirname, join, resolve } from "node:path";
import { refuseInput } from "../../base/write-file.ts";
import { statOf } from "../../base/file-error.ts";
import type { Stack } from "../../artwork/stack.ts";
import { listNames } from "../../base/suggest.ts";
import { expandWildcard, hasWildcard } from "../../fab/open/expand-wildcard.ts";
import { refuseStranger } from "../../fab/print/pdf-target.ts";
import { filmSettings, type PrintOptions } from "../../fab/print/print-options.ts";
import { type PrintedPdf, printPdf } from "../../fab/print-pdf.ts";
import { formatScale, formatSize } from "../../render/pdf/film-placement.ts";
import { UsageError } from "../framework/command.ts";
import { needsRelaunch, relaunchWithoutPrompts } from "../framework/relaunch.ts";
import { reportProblems, shownPath } from "../framework/report.ts";
import { count, print, printAside } from "../framework/terminal.ts";
import { loadInputs } from "../load-inputs.ts";
import { findConfig, isConfig, loadConfig, storedOutput } from "./config.ts";
import { optionsOf, overlay } from "./options.ts";
import type { PdfFlags } from "../pdf.ts";

const DEFAULT_OUTPUT = "gerber.pdf";

/** Does the work of the `pdf` command, and gives its exit code. */
export async function printFiles(operands: readonly string[], flags: PdfFlags): Promise<number> {
  const given = optionsOf(flags);
  const asks = operands.length === 0 && Deno.stdin.isTerminal() && Deno.stderr.isTerminal();
  // The answer may name a script, and starting again after it would repeat the questions.
  if (asks && needsRelaunch(flags)) return await relaunchWithoutPrompts(Deno.args);
  const questions: typeof import("./questions.ts") | undefined = asks
    ? await import(import.meta.resolve("./questions.ts"))
    : undefined;

  const named = questions ? await questions.askFiles() : operands;
  const folder = named.length > 0 ? folderOf(named[0]) : ".";
  const configFile = flags["no-config"] ? undefined : named.find(isConfig) ?? findConfig(folder);
  const stored = configFile === undefined ? undefined : await loadConfig(configFile);
  if (named.length === 0 && !stored?.files) throw new UsageError("PATH is missing");
  const namedFiles = named.filter((path) => !isConfig(path));
  const options = questions
    ? await questions.askLayout(stored?.options ?? {}, given)
    : overlay(stored?.options ?? {}, given);

  const output = flags.output ?? (stored && storedOutput(stored)) ?? join(folder, DEFAULT_OUTPUT);
  const paths = stored?.files ?? (namedFiles.length > 0 ? namedFiles : [folder]);
  await refuseInput(output, [...named, ...paths, configFile ?? [], flags.apertures ?? []].flat());
  if (flags.output === undefined) await refuseStranger(output);
  const stack = await loadInputs(paths, flags);
  if (stored?.files) warnOfUnlisted(namedFiles, stack, stored.file);
  const printed = await printPdf(stack, output, options);
  reportProblems(printed.problems);
  (output === "/dev/stdout" ? printAside : print)([summary(output, printed, options)]);
  return 0;
}

/** Gives the folder that a path is, or that the first file it stands for lies in. */
function folderOf(path: string): string {
  const first = statOf(path) || !hasWildcard(path) ? path : expandWildcard(path)[0]?.path ?? path;
  return statOf(first)?.isDirectory ? first : dirname(first);
}

function warnOfUnlisted(named: readonly string[], stack: Stack, file: string): void {
  const read = new Set(stack.layers.map(({ source }) => resolve(source?.path ?? "")));
  const left = named.filter((path) => statOf(path)?.isFile && !read.has(resolve(path)));
  if (left.length === 0) return;
  const message = `its fileList leaves out ${listNames(left, "and", 4)}; --no-config ignores it`;
  reportProblems([{ severity: "warning", file, message }]);
}

function summary(output: string, { pages, scale }: PrintedPdf, options: PrintOptions): string {
  const size = formatSize(filmSettings(options).page);
  return `${shownPath(output)}: ${count(pages.length, "page")} of ${size}, ${
    formatScale(...scale)
  }`;
}
