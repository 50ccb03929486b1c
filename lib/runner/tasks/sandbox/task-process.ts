import { fileURLToPath } from "node:url";
import { PegboardError } from "../../../base/problem.ts";
import { Countdown } from "../../countdown.ts";
import { sandboxPermissions } from "../../permissions.ts";
import type { TaskFile } from "../task-file.ts";
import type { TaskDescription, TaskSettings } from "../types.ts";
import { linesOf } from "./lines.ts";
import type { AnyReply, Call, Effects, Load, Reply } from "./messages.ts";

const LONGEST_LOAD_SECONDS = 60;
// A program that the task started may hold the pipes open after the process has gone.
const LAST_WORDS_MILLISECONDS = 500;
// In a process group of its own, the programs that a task starts end with it.
const LEADS_GROUP = Deno.build.os !== "windows";

/** Hears each line that a task prints. */
export type OnOutput = (stream: "stdout" | "stderr", text: string) => void;

/**
 * A process that runs a task file in the sandbox. Unlike a thread, it can be stopped in a loop,
 * gives back all its memory, and takes nothing else with it when it runs out.
 */
export class TaskProcess implements AsyncDisposable {
  /** When it started, in milliseconds since 1970. */
  readonly startedAt: number = Date.now();
  readonly #place: TaskFile;
  readonly #settings: TaskSettings;
  readonly #mark = crypto.randomUUID();
  readonly #child: Deno.ChildProcess;
  readonly #requests: WritableStreamDefaultWriter<Uint8Array>;
  readonly #ended: Promise<void>;
  #waiting: PromiseWithResolvers<Reply<unknown>> | undefined;
  #death: PegboardError | undefined;

  /** Starts the process. `load` must come next. */
  constructor(place: TaskFile, settings: TaskSettings, onOutput: OnOutput = () => {}) {
    settings.signal?.throwIfAborted();
    this.#place = place;
    this.#settings = settings;
    const [config, main] = ["../../../../deno.json", "./process-main.ts"]
      .map((name) => fileURLToPath(import.meta.resolve(name)));
    this.#child = new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", "--no-prompt", "--config", config, main],
      cwd: place.folder,
      env: { NO_COLOR: "1" },
      detached: LEADS_GROUP,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#requests = this.#child.stdin.getWriter();
    this.#ended = this.#follow(onOutput);
  }

  /** Loads the file and describes its tasks. */
  load(): Promise<TaskDescription[]> {
    const { file, folder, output } = this.#place;
    const { grants, params, timeoutSeconds } = this.#settings;
    const permissions = sandboxPermissions(folder, output, grants);
    const allowsPackages = grants.import === true;
    const seconds = Math.min(timeoutSeconds, LONGEST_LOAD_SECONDS);
    return this.#ask(
      { file, output, permissions, allowsPackages, params, mark: this.#mark },
      seconds,
      `loading timed out after ${seconds} s; slow work belongs in a task's run or each`,
    );
  }

  /** Makes one call of a task. After a failure the process is fit only to be disposed of. */
  call(call: Call): Promise<Effects> {
    const seconds = this.#settings.timeoutSeconds;
    const tooLate = `the task timed out after ${seconds} s; look for a loop or a promise ` +
      "that never ends, or allow more with --timeout SECONDS";
    return this.#ask(call, seconds, tooLate);
  }

  /** Ends the process, whatever it is doing. */
  async [Symbol.asyncDispose](): Promise<void> {
    try {
      Deno.kill(LEADS_GROUP ? -this.#child.pid : this.#child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
    await this.#requests.close().catch(() => {});
    await this.#ended;
  }

  async #ask<T>(request: Load | Call, seconds: number, tooLate: string): Promise<T> {
    const { signal } = this.#settings;
    signal?.throwIfAborted();
    if (this.#death) throw this.#death;
    const { promise, reject } = this.#waiting = Promise.withResolvers<Reply<unknown>>();
    const { file } = this.#place;
    using _clock = new Countdown(
      seconds * 1000,
      () => reject(new PegboardError(tooLate, { file })),
    );
    const stop = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", stop);
    // If this fails the process has ended, and #follow tells how.
    this.#requests.write(new TextEncoder().encode(`${JSON.stringify(request)}\n`)).catch(() => {});
    const reply = await promise.finally(() => signal?.removeEventListener("abort", stop));
    if ("problem" in reply) throw new PegboardError(reply.problem.message, reply.problem);
    return reply.value as T;
  }

  async #follow(onOutput: OnOutput): Promise<void> {
    const deaf = new AbortController();
    const reading = Promise.allSettled((["stdout", "stderr"] as const).map(async (stream) => {
      const bytes = this.#child[stream].pipeThrough(new TransformStream(), deaf);
      for await (const line of linesOf(bytes)) {
        const [text, reply] = line.split(this.#mark);
        if (reply === undefined || text !== "") onOutput(stream, text);
        if (reply === undefined) continue;
        const message: AnyReply = JSON.parse(reply);
        if ("imported" in message) this.#settings.onImport?.(message.imported);
        else this.#waiting?.resolve(message);
      }
    }));
    const { code, signal } = await this.#child.status;
    using _patience = new Countdown(LAST_WORDS_MILLISECONDS, () => deaf.abort());
    await reading;
    const message = `the task's process ended with ${signal ?? `exit code ${code}`}; ` +
      "if it ran out of memory, fewer --jobs may help";
    this.#death = new PegboardError(message, { file: this.#place.file });
    this.#waiting?.reject(this.#death);
  }
}
