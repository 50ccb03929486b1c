import { statOf } from "../../base/file-error.ts";
import { expandWildcard } from "../../fab/open/expand-wildcard.ts";
import type { PrintOptions } from "../../fab/print/print-options.ts";
import { formatDecimal } from "../../geometry/units.ts";
import { ask } from "../../runner/dialog-answers.ts";
import { UsageError } from "../framework/command.ts";
import { reportProblems } from "../framework/report.ts";
import { optionsOf, overlay } from "./options.ts";

/** Asks which files to print, until all that are named exist. */
export async function askFiles(): Promise<string[]> {
  while (true) {
    const answer = await ask({
      label: "Gerber files, folder or zip (wildcards work)",
      default: ".",
    });
    if (answer === undefined) throw new UsageError("no files were named, so nothing is printed");
    const paths = statOf(answer) ? [answer] : pathsIn(answer);
    const file = paths.find((path) => !statOf(path) && expandWildcard(path).length === 0);
    if (file === undefined) return paths;
    reportProblems([{ severity: "error", file, message: "no file has this name or matches it" }]);
  }
}

function pathsIn(answer: string): string[] {
  // A file dragged onto a terminal comes in quotes, or with a backslash before each space.
  const words = [...answer.matchAll(/"([^"]+)"|'([^']+)'|((?:\\ |\S)+)/g)];
  const home = Deno.env.get("HOME") ?? "~";
  return words.map(([, double, single, bare]) =>
    double ?? single ?? bare.replaceAll("\\ ", " ").replace(/^~(?=\/|$)/, () => home)
  );
}

/** Asks for the page, the scale and the offset, unless flags gave them, and gives all options. */
export async function askLayout(stored: PrintOptions, given: PrintOptions): Promise<PrintOptions> {
  let options = overlay(stored, given);
  if (given.page === undefined) {
    const label = "Page size (letter, a4, 210x297mm, 6x4in)";
    const preset = Array.isArray(options.page) ? `${numbers(options.page).join("x")}mm` : "letter";
    options = { ...options, ...await askUntilRight(label, preset, (page) => optionsOf({ page })) };
  }
  if (given.scale === undefined && !given.fit) {
    const label = "Scale (a factor, X,Y with a negative one to mirror, or fit)";
    const preset = options.fit ? "fit" : [...new Set(numbers(options.scale ?? 1))].join(",");
    const answer = await askUntilRight(
      label,
      preset,
      (scale): PrintOptions =>
        /^fit$/i.test(scale)
          ? {
            fit: true,
            scale: undefined,
            offset: undefined,
            margin: given.margin ?? stored.margin,
          }
          : { fit: false, margin: given.margin, ...optionsOf({ scale }) },
    );
    options = { ...options, ...answer };
  }
  if (given.offset === undefined && !options.fit) {
    const label = "Offset from the bottom left (10mm,10mm or 1in,1in, or centre)";
    const preset = options.offset?.map((part) => `${numbers(part)}mm`).join(",") ?? "centre";
    const answer = await askUntilRight(
      label,
      preset,
      (offset) => /^cent(re|er)$/i.test(offset) ? { offset: undefined } : optionsOf({ offset }),
    );
    options = { ...options, ...answer };
  }
  return options;
}

/** Gives what an answer changes, which is nothing if the preset is taken. */
async function askUntilRight(
  label: string,
  preset: string,
  parse: (answer: string) => PrintOptions,
): Promise<PrintOptions> {
  while (true) {
    const answer = await ask({ label, default: preset });
    if (answer === undefined || answer === preset) return {};
    try {
      return parse(answer);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      reportProblems([{ severity: "error", message: error.message.replace(/^--/, "the ") }]);
    }
  }
}

function numbers(values: number | readonly number[]): string[] {
  return [values].flat().map((value) => formatDecimal(value, 6));
}
