import { Controller } from "./controller.ts";
import { Header } from "./header.ts";
import type { Program } from "./program.ts";
import { quote, type Report } from "./report.ts";
import { readBlock } from "./words.ts";

/** Settings of the machine that move no hole. */
const SETTINGS = new RegExp(
  "^(AFS|ATC|BLKD|CCW|CP|DETECT|DN|DTMDIST|EXDA|FSB|HPCK|NCSL|OM48|OSTOP|OTCLMP|PCKPARAM|PF|PPR|" +
    "PVS|R|RSB|SBK|SG|SIXM|TCST|UP|ZA|ZC|ZS|M47|M96|G34)(,|$)|^VER,?1$",
);
const LONGEST_COMMENT = 1000;
const MOST_LINES = 1_000_000;

/** Parses the text of a drill file. */
export function parseProgram(text: string, report: Report): Program {
  limitLines(text, report);
  const header = new Header();
  const controller = new Controller(header, report);
  let [line, lastLine, inMessage, cutShort] = [0, 0, false, false];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    line++;
    if (end === start) continue;
    const source = text.slice(start, end);
    const command = inMessage ? "M45," : commandIn(source, header);
    if (command === "") continue;
    if (command.startsWith("M45,")) {
      inMessage = source.trimEnd().endsWith("\\");
      continue;
    }
    if (controller.ended === "rewound") {
      // What follows the end may be a report, or a second file that was joined on.
      if (!/^(%?M48|[XYRG][-+.\d].*|T0*[1-9]\d*(C[.\d].*)?)$/.test(command)) continue;
      report.warn("more follows the end (M30); it is read too, in the same number format", line);
      controller.ended = undefined;
    }
    lastLine = line;
    // The last number of a file that was cut short may have lost digits.
    cutShort = end === text.length && !controller.ended && !/M(30|0?[02])/.test(command);
    if (!cutShort) obey(command, source, line);
  }

  function obey(command: string, source: string, line: number): void {
    if (command[0] === "%") {
      controller.rewindStop(line);
      command = command.slice(1);
    }
    const unit = /^(INCH|METRIC|M7[12](?=,))(.*)/.exec(command);
    if (unit) {
      controller.unit = unit[1] === "INCH" || unit[1] === "M72" ? "inch" : "mm";
      if (header.numberFormat(unit[2].split(","))) return;
    } else if (/^ICI(,ON|,OFF)?$/.test(command)) {
      return void (controller.incremental = command !== "ICI,OFF");
    } else if (/^FMAT,?[12]$/.test(command)) {
      return void (controller.formatOne = command.endsWith("1"));
    } else if (/^M9[78],/.test(command)) {
      return controller.drillText(line);
    } else if (command.startsWith("M99,")) {
      report.fail("M99 drills a pattern that is stored in the machine; export plain holes", line);
    } else if (SETTINGS.test(command)) return;
    const block = readBlock(command);
    if (block && controller.obey(block, line)) return;
    // A remark after a tool's size is no reason to lose the size.
    const tool = /^T\d+C\d*\.\d+(?=[A-Z][^XY]*$)/.exec(command);
    if (tool) obey(tool[0], source, line);
    const shown = quote(source.trim());
    if (/^([GRTN]\d+)*[XY]([-+.\d]|$)|^([A-Z][-+.\d]+)+[XY][-+.\d]/.test(command)) {
      report.fail(`cannot read ${shown}, so holes are unknown; export the file again`, line);
    }
    const what = tool ? `the end of ${shown}` : shown;
    report.skip(`${what} is not a known command; it is ignored, and could change the holes`, line);
  }

  const steps = controller.finish();
  if (!controller.ended && !steps.some((step) => step.numbers.X ?? step.numbers.Y)) {
    report.fail(
      lastLine === 0
        ? "the drill file is empty; export it again"
        : "the file ends before its first hole; it is cut short, or not a drill file",
      lastLine || undefined,
    );
  }
  if (!controller.ended) {
    const last = cutShort ? ", and its unfinished last line is left out" : "";
    report.warn(
      `the file ends without M30, so it may be cut short and lack holes${last}`,
      lastLine,
    );
  }
  const unit = steps.find(({ numbers }) => Number(numbers.X) || Number(numbers.Y))?.unit ??
    controller.unit;
  return {
    file: report.file,
    steps,
    stated: { ...header.commented, ...header.commanded, ...unit && { unit } },
    comments: header.comments,
    attributes: header.attributes,
    plated: header.platings.size === 1 ? header.platings.has(true) : undefined,
  };
}

function limitLines(text: string, report: Report): void {
  for (let lines = 0, at = 0; (at = text.indexOf("\n", at) + 1) > 0;) {
    if (text[at] !== "\n" && ++lines > MOST_LINES) {
      report.fail(
        `the file has more than ${MOST_LINES.toLocaleString("en")} lines, which is the limit`,
      );
    }
  }
}

/** Hands a line's comment to the header, and gives the rest in capitals without blanks. */
function commandIn(source: string, header: Header): string {
  if (/^[-+.\dA-Z]*$/.test(source)) return source;
  if (/^%T[FAOD]\b/.test(source)) source = `;#@! ${source.slice(1)}`;
  const at = source.search(/[;(]/);
  let command = source;
  if (at >= 0) {
    const close = source[at] === "(" ? source.lastIndexOf(")") : -1;
    const end = close > at ? close : source.length;
    header.comment(source.slice(at + 1, Math.min(end, at + LONGEST_COMMENT)).trim());
    command = source.slice(0, at) + source.slice(end + 1);
  }
  // A table of tools that was pasted in has a blank where the C belongs.
  command = command.replace(/^\s*(T\d+)\s+(?=\d*\.\d)/i, "$1C");
  // Paper tape leaves NULs and DOS a Ctrl-Z. A slash marks a block that the operator may skip.
  return command.replace(/[\s\p{Cc}*]|^\//gu, "").toUpperCase();
}
