import { type ChildProcess, spawn } from "node:child_process";
import { Deserializer } from "node:v8";
import { PegboardError } from "../../base/problem.ts";
import type { SessionEvent } from "../../fab/live-session.ts";
import { copyOfLock, inRoot } from "../lock-copy.ts";
import { sandboxPermissions } from "../permissions.ts";
import type { Calls, Report, Request, Start } from "./messages.ts";
import type { SessionOptions } from "./options.ts";

// In a process group of its own, Ctrl-C does not reach it, and what it starts ends with it.
const LEADS_GROUP = Deno.build.os !== "windows";

/** A process that holds one run of a source. Unlike a thread, it can be stopped in a loop. */
export class SandboxProcess {
  /** Hears what it tells. */
  onEvent: (event: SessionEvent) => void = () => {};
  /** Settles once it has ended. */
  readonly ended: Promise<void>;
  readonly #child: ChildProcess;
  #waiting: PromiseWithResolvers<unknown> | undefined;
  #death: PegboardError | undefined;

  /** Starts it in a folder, where it loads the library and waits. */
  constructor(folder: string, { output, grants, pictures }: SessionOptions) {
    const lock = grants.import === true || grants.import?.length ? copyOfLock() : undefined;
    const flags = ["--no-prompt", "--config", inRoot("deno.json")];
    if (lock) flags.push(`--lock=${lock.path}`, "--frozen=false");
    const main = inRoot("lib/runner/session/sandbox/process-main.ts");
    const child = this.#child = spawn(Deno.execPath(), ["run", "-A", ...flags, main], {
      cwd: folder,
      env: { ...Deno.env.toObject(), NO_COLOR: "1" },
      detached: LEADS_GROUP,
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      serialization: "advanced",
    });
    child.on("message", (bytes: Uint8Array) => this.#hear(bytes));
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => {
        if (this.alive) this.onEvent({ kind: "output", stream, text });
      });
    }
    this.ended = new Promise<string>((resolve) => {
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on("error", (error) => resolve(error.message));
    }).then((cause) => {
      this.stop(
        new PegboardError(`the sandbox ended with ${cause}; it may have run out of memory`),
      );
      for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
      lock?.[Symbol.dispose]();
    });
    const permissions = sandboxPermissions(folder, output, grants);
    this.send({ permissions, allowsPackages: grants.import === true, pictures });
  }

  /** Whether it can still be called. */
  get alive(): boolean {
    return this.#death === undefined;
  }

  /** Makes a call, once the one before has ended. */
  call<Name extends keyof Calls>(
    call: Name,
    job: Parameters<Calls[Name]>[0],
  ): Promise<ReturnType<Calls[Name]>> {
    if (this.#death) return Promise.reject(this.#death);
    this.#waiting = Promise.withResolvers();
    this.send({ call, job });
    return this.#waiting.promise as Promise<ReturnType<Calls[Name]>>;
  }

  /** Sends a message. If that fails the process has ended, and the call under way tells how. */
  send(message: Start | Request): void {
    if (this.alive) this.#child.send(message, () => {});
  }

  /** Ends it, whatever it is doing, and fails the call that is under way. */
  stop(reason: PegboardError = new PegboardError("interrupted")): void {
    if (this.#death) return;
    this.#death = reason;
    this.#waiting?.reject(reason);
    try {
      Deno.kill(LEADS_GROUP ? -this.#child.pid! : this.#child.pid!, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }

  #hear(bytes: Uint8Array): void {
    if (!this.alive) return;
    const deserializer = new Deserializer(bytes);
    deserializer.readHeader();
    const report: Report = deserializer.readValue();
    if (report.kind === "done") this.#waiting?.resolve(report.value);
    else if (report.kind !== "failed") this.onEvent(report);
    else this.#waiting?.reject(new PegboardError(report.problem.message, report.problem));
  }
}
