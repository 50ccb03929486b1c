import { createStack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { MM } from "../../geometry/units.ts";
import { arrangementOf, checkOrders } from "../../panel/layout/orders.ts";
import { type PanelOptions, panelSettings } from "../../panel/options.ts";
import { parseLength, parseNumber, parsePoint } from "../flag-values.ts";
import { UsageError } from "../framework/command.ts";
import type { PanelFlags } from "../panel.ts";
import type { Wanted } from "./boards.ts";
import { OPTION_FLAGS, type OptionFlag } from "./option-flags.ts";

type Group = Record<string, unknown>;

const FLAGS = Object.entries(OPTION_FLAGS) as [keyof typeof OPTION_FLAGS, OptionFlag][];

/** Turns flags into `panelize`'s options, and refuses a wrong call before anything is read. */
export function panelOptions(flags: PanelFlags, boards: readonly Wanted[]): PanelOptions {
  const options: Group = {};
  for (const [name, { option, value }] of FLAGS) {
    const given = flags[name];
    if (!given || (Array.isArray(given) && given.length === 0)) continue;
    const keys = option.split(".");
    const group = keys.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}) as Group, options);
    const read = (text: string): unknown => readValue(text, value, `--${name}`);
    group[keys.at(-1)!] = given === true
      ? true
      : typeof given === "string"
      ? read(given)
      : given.map(read);
  }
  try {
    const { layout } = panelSettings(options);
    const orders = boards.map((board) => ({ ...board, stack: createStack(board.paths[0]) }));
    arrangementOf(checkOrders(orders, layout), layout);
  } catch (error) {
    throw error instanceof PegboardError ? new UsageError(inFlagWords(error.message)) : error;
  }
  return options;
}

function readValue(text: string, form: string | undefined, flag: string): unknown {
  const millimetres = (part: string): number => parseLength(part, flag) / MM;
  if (form === "TEXT") return text;
  if (form === "N" || form === "DEGREES") return parseNumber(text, flag);
  if (form === "LENGTH" || (form === "X[,Y]" && !text.includes(","))) return millimetres(text);
  if (form === "X,Y" || form === "X[,Y]") {
    const { x, y } = parsePoint(text, flag);
    return [x / MM, y / MM];
  }
  if (form === "COLSxROWS") {
    const match = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text);
    if (match) return [Number(match[1]), Number(match[2])];
    throw new UsageError(`${flag} takes columns and rows, as in 3x2, not "${text}"`);
  }
  if (form === "WxH") {
    const match = /^\s*([\d.]+)\s*([a-wyz"]*)\s*[x×]\s*([\d.]+)\s*([a-z"]*)\s*$/i.exec(text);
    if (!match) throw new UsageError(`${flag} takes a size such as 100x80mm, not "${text}"`);
    const [, width, widthUnit, height, unit] = match;
    return [millimetres(width + (widthUnit || unit)), millimetres(height + unit)];
  }
  return text.trim().toLowerCase();
}

function inFlagWords(message: string): string {
  return message.replace(/\b[a-z]\w+\.[a-z]\w+\b|\bmillRadius\b/g, (word) => {
    const [name] = FLAGS.find(([, { option }]) => `.${option}`.endsWith(`.${word}`)) ?? [];
    return name ? `--${name}` : word;
  });
}
