import { printable } from "../base/printable.ts";
import { PegboardError, type Problem } from "../base/problem.ts";
import { didYouMean } from "../base/suggest.ts";
import type { DialogField } from "./protocol.ts";
import { shellWord } from "./shell-word.ts";

/** Answers dialogs from `--param`, the terminal or the defaults, in that order. */
export class DialogAnswers {
  readonly #params = new Map<string, { name: string; value: string }>();
  readonly #labels = new Map<string, string>();
  #turn: Promise<unknown> = Promise.resolve();

  /** Takes the values of `--param`, each `name=value`. Of two with one name, the later counts. */
  constructor(params: readonly string[]) {
    for (const param of params) {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(param) ?? [];
      if (name === undefined) throw new PegboardError(`--param takes name=value, not "${param}"`);
      this.#params.set(keyOf(name), { name, value });
    }
  }

  /** Gives the answers to one dialog. Dialogs that are open together take turns at the terminal. */
  answer(title: string, fields: readonly DialogField[]): Promise<string[]> {
    const answers = this.#turn.then(() => this.#answerNow(title, fields));
    this.#turn = answers.catch(() => {});
    return answers;
  }

  /** Waits until no dialog is open. */
  async settled(): Promise<void> {
    await this.#turn;
  }

  /** Gives the parameters as an object. Reading one counts as asking for it. */
  byName(): Record<string, string> {
    const given = Object.fromEntries([...this.#params.values()].map((p) => [p.name, p.value]));
    return new Proxy(given, {
      get: (_, name) => {
        if (typeof name !== "string") return undefined;
        this.#labels.set(keyOf(name), name);
        return this.#params.get(keyOf(name))?.value ?? given[name];
      },
    });
  }

  /** Gives the name of each `--param` that nothing has asked for. */
  unused(): string[] {
    return [...this.#params].filter(([key]) => !this.#labels.has(key)).map(([, { name }]) => name);
  }

  /** Warns of each `--param` that no dialog has asked for. */
  unusedParams(): Problem[] {
    return this.unused().map((name) => ({
      severity: "warning",
      message: `no dialog asked for --param ${name}${didYouMean(name, this.#labels.values())}`,
    }));
  }

  async #answerNow(title: string, fields: readonly DialogField[]): Promise<string[]> {
    for (const { label } of fields) this.#labels.set(keyOf(label), label);
    const answers = fields.map(({ label }) => this.#params.get(keyOf(label))?.value);
    if (answers.includes(undefined) && Deno.stdin.isTerminal() && Deno.stderr.isTerminal()) {
      say(`${printable(title)}\n`);
      for (const [i, field] of fields.entries()) answers[i] ??= await ask(field);
    }
    const settled = fields.map((field, i) => answers[i] ?? field.default);
    if (settled.every((answer) => answer !== undefined)) return settled;
    const flags = fields.filter((_, i) => settled[i] === undefined)
      .map(({ label }) => `--param ${shellWord(`${nameOf(label)}=VALUE`)}`);
    throw new PegboardError(`the dialog "${title}" has no answer; give ${flags.join(" ")}`);
  }
}

/** Picks the values of `--param` out of a program's own arguments. */
export function paramsIn(args: readonly string[]): string[] {
  return args.flatMap((arg, i) => {
    if (args[i - 1] === "--param") return [arg];
    return arg.startsWith("--param=") ? [arg.slice("--param=".length)] : [];
  });
}

// A label is written for people, as "Width:", and a name cannot hold the "=" that ends it.
function nameOf(label: string): string {
  return label.replaceAll("=", "").replace(/[\s:]+$/, "").trim() || label;
}

function keyOf(label: string): string {
  return nameOf(label).toLowerCase();
}

/** Words a field as a question for the terminal. */
export function questionOf(field: DialogField): string {
  const preset = field.default === undefined ? "" : ` [${field.default}]`;
  return printable(`  ${field.label.replace(/[\s:]+$/, "")}${preset}: `);
}

/** Puts one question on the terminal. The end of the input gives undefined. */
export async function ask(field: DialogField): Promise<string | undefined> {
  say(questionOf(field));
  // A terminal hands over one whole line at a time, of at most this size.
  const line = new Uint8Array(4096);
  const length = await Deno.stdin.read(line);
  if (length === null) {
    say("\n");
    return undefined;
  }
  return new TextDecoder().decode(line.subarray(0, length)).trim() || (field.default ?? "");
}

function say(text: string): void {
  Deno.stderr.writeSync(new TextEncoder().encode(text));
}
