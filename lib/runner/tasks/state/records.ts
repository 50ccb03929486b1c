import { join } from "node:path";
import { entryAt, explainFileError } from "../../../base/file-error.ts";
import { parseRecord } from "../../../base/manifest.ts";
import { PegboardError, type Problem } from "../../../base/problem.ts";
import { writeFileSafely } from "../../../base/write-file.ts";
import { digestOf, namesIn } from "./digest.ts";

const STATE_VERSION = 1;

/** What is remembered of a call that succeeded. Paths start at the task file's folder. */
export interface CallRecord {
  /** A digest of the inputs, the parameters and Pegboard's version. */
  readonly key: string;
  /** Sets this call apart from every other, for the tasks that need it. */
  readonly stamp: string;
  /** Each file that it imported or read, with the digest of its content. */
  readonly read: readonly (readonly [path: string, digest: string])[];
  readonly written: readonly string[];
  readonly extended: readonly string[];
}

/**
 * A task's records. Each input has a file of its own, so that finishing one costs the same however
 * many there are. A task with `run` has one record, for the input "".
 */
export class Records {
  readonly #folder: string;

  /** Takes the task's state folder. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Gives an input's record. A damaged one is told of and ignored, and a newer one is refused. */
  async get(input: string, tell: (problem: Problem) => void): Promise<CallRecord | undefined> {
    const file = await this.#fileOf(input);
    if (!entryAt(file)) return undefined;
    const record = parseRecord(await Deno.readTextFile(file).catch(() => ""));
    if (typeof record.version === "number" && record.version > STATE_VERSION) {
      const message = `a newer Pegboard wrote this state (version ${record.version}); ` +
        "use that Pegboard, or start afresh with --force";
      throw new PegboardError(message, { file });
    }
    if (isRecord(record)) return record;
    tell({
      severity: "warning",
      file,
      message: "this state is damaged, so its work is done again",
    });
    return undefined;
  }

  /** Remembers a call. */
  async set(input: string, record: CallRecord): Promise<void> {
    const text = JSON.stringify({ version: STATE_VERSION, input, ...record });
    await writeFileSafely(await this.#fileOf(input), new TextEncoder().encode(`${text}\n`));
  }

  /** Forgets an input's last call. */
  async forget(input: string): Promise<void> {
    remove(await this.#fileOf(input));
  }

  /** Forgets every input but these, and clears away what a killed run left half-written. */
  async keepOnly(inputs: readonly string[]): Promise<void> {
    const kept = new Set(await Promise.all(inputs.map((input) => this.#fileOf(input))));
    for (const name of namesIn(this.#folder).filter((name) => /\.(json|tmp)$/.test(name))) {
      if (!kept.has(join(this.#folder, name))) remove(join(this.#folder, name));
    }
  }

  async #fileOf(input: string): Promise<string> {
    return join(this.#folder, `${(await digestOf(input)).slice(0, 32)}.json`);
  }
}

function remove(file: string): void {
  try {
    if (entryAt(file)) Deno.removeSync(file);
  } catch (error) {
    throw explainFileError(error, "write", file);
  }
}

function isRecord(record: Record<string, unknown>): record is Record<string, unknown> & CallRecord {
  const areStrings = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === "string");
  const { version, key, stamp, read, written, extended } = record;
  return version === STATE_VERSION && [[key, stamp], written, extended].every(areStrings) &&
    Array.isArray(read) && read.every((pair) => areStrings(pair) && pair.length === 2);
}
