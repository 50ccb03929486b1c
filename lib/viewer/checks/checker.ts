import { flatGraphics } from "../../artwork/flatten.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { ServerMessage } from "../protocol.ts";
import type { NetlistNames } from "./netlist-names.ts";

/** What a check found. */
export type Checked = Pick<ServerMessage & { kind: "findings" }, "findings" | "airwires">;

/** What the thread tells: perhaps the names, and then what it found. */
export type Report = { readonly names: NetlistNames } | Checked;

/** A stack to check, and who hears of it. */
export interface CheckJob {
  readonly stack: Stack;
  /** Gets the stack again with its netlist's names on the copper, if that had none. */
  readonly onNamed: (stack: Stack) => void;
  readonly onChecked: (checked: Checked) => void;
}

/** Checks one stack at a time on another thread. Of those that wait, only the last is checked. */
export class Checker implements Disposable {
  #worker: Worker | undefined;
  #running: CheckJob | undefined;
  #waiting: CheckJob | undefined;

  check(job: CheckJob): void {
    this.#waiting = job;
    if (!this.#running) this.#next();
  }

  [Symbol.dispose](): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #next(): void {
    [this.#running, this.#waiting] = [this.#waiting, undefined];
    if (!this.#running) return;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ ...this.#running.stack, view: undefined });
  }

  #start(): Worker {
    const worker = new Worker(import.meta.resolve("./worker.ts"), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.#hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this[Symbol.dispose]();
      const message = `the board could not be checked: ${event.message}`;
      this.#hear({ findings: [{ severity: "error", message }], airwires: [] });
    };
    return worker;
  }

  #hear(report: Report): void {
    const job = this.#running;
    if ("names" in report) return job?.onNamed(withNames(job.stack, report.names));
    job?.onChecked(report);
    this.#next();
  }
}

function withNames(stack: Stack, names: NetlistNames): Stack {
  const layers = stack.layers.map((layer, n) => {
    const gained = names[n];
    if (!gained?.some(Boolean)) return layer;
    const graphics = flatGraphics(layer.graphics)
      .map((graphic, i) => gained[i] ? { ...graphic, attributes: gained[i] } : graphic);
    return { ...layer, graphics };
  });
  return { ...stack, layers };
}
