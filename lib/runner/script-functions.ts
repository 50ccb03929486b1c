import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { PegboardError } from "../base/problem.ts";
import { checkName, checkOptions, checkRange, checkString } from "../base/validate.ts";
import { DialogAnswers, paramsIn } from "./dialog-answers.ts";
import type { DialogField } from "./protocol.ts";
import { running, type ScriptHost } from "./script-host.ts";

const LONGEST_SLEEP_SECONDS = 24 * 60 * 60;

/**
 * Asks for one to four values and gives them in order.
 *
 * Each comes from `--param label=value`, or else from the terminal, or else from its default.
 *
 * ```ts
 * import { dialog } from "pegboard";
 *
 * const [count] = await dialog("LED ring", { label: "count", default: "12" });
 * console.log(`${360 / Number(count)} degrees apart`);
 * ```
 */
export async function dialog(
  title: string,
  ...labels: (string | { label: string; default?: string | number })[]
): Promise<string[]> {
  checkString(title, "a dialog's title");
  if (labels.length < 1 || labels.length > 4) {
    throw new PegboardError(`a dialog takes a title and 1 to 4 labels, not ${labels.length}`);
  }
  return [...await host().answer(title, labels.map(toField))];
}

/** Waits for some seconds, while the viewer shows the board so far. The time counts towards `--timeout`. */
export function sleep(seconds: number): Promise<void> {
  checkRange(seconds, 0, LONGEST_SLEEP_SECONDS, "the seconds to sleep");
  running.host?.onSleep?.();
  return new Promise((resolve) => setTimeout(resolve, seconds * 1000));
}

/** Gives the absolute path of the script that is being run. */
export function scriptFile(): string {
  return host().file;
}

/** Gives the absolute path of the folder that holds the script. */
export function scriptDirectory(): string {
  return dirname(scriptFile());
}

function toField(label: Parameters<typeof dialog>[1]): DialogField {
  const field = typeof label === "object" ? label : { label };
  checkOptions(field, ["label", "default"], "a dialog's field");
  const preset = typeof field.default === "number" ? String(field.default) : field.default;
  return {
    label: checkName(field.label, "a dialog's label"),
    default: preset === undefined ? undefined : checkString(preset, "a dialog's default"),
  };
}

function host(): ScriptHost {
  return running.host ??= libraryHost();
}

function libraryHost(): ScriptHost {
  const answers = new DialogAnswers(paramsIn(Deno.args));
  return {
    get file(): string {
      if (Deno.mainModule?.startsWith("file:")) return fileURLToPath(Deno.mainModule);
      throw new PegboardError("this program was not started from a file, so it has no path");
    },
    answer: (title, fields) => answers.answer(title, fields),
  };
}
