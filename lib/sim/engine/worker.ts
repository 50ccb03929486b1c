// The thread in which ngspice runs. It sees only a file system in memory.
import { parentPort } from "node:worker_threads";
import { Simulation } from "eecircuit-engine";

/** A netlist and the time that it may take. */
export interface Job {
  readonly text: string;
  readonly seconds: number;
}

/** What ngspice said, and the raw file that it wrote, if any. */
export interface Outcome {
  readonly log: string;
  readonly rawFile?: Uint8Array;
  readonly timedOut: boolean;
}

// The package's own runSim never ends after a failure, or gives the result before it, and drops
// some vectors. So this goes by the inner parts of the pinned version.
interface Insides {
  commandList: string[];
  waitForNextRun(): Promise<void>;
  continueRun(): void;
  spiceModule: {
    FS: { readFile(path: string): Uint8Array; analyzePath(path: string): { exists: boolean } };
    getInput(): string;
  };
}

const port = parentPort!;
let stopped = (): void => {};
let deadline = Infinity;

// The package prints ngspice's complaints, which the log has too.
console.error = console.info = (): void => {};
// A fatal error in ngspice ends up here.
addEventListener("unhandledrejection", (event) => (event.preventDefault(), stopped()));
compileOnce();

port.on("message", async (job: Job) => port.postMessage(await run(job)));
port.postMessage("ready");

// Each run has a new ngspice, so that nothing is left of the last.
async function run({ text, seconds }: Job): Promise<Outcome> {
  deadline = Infinity;
  const simulation = new Simulation();
  const insides = simulation as unknown as Insides;
  await simulation.start();
  simulation.setNetList(text);
  insides.commandList = [" ", "source test.cir", "run", "set filetype=binary", "write result"];
  const { promise, resolve } = Promise.withResolvers<void>();
  const { spiceModule } = insides;
  stopped = resolve;
  insides.waitForNextRun = () => new Promise(() => resolve());
  // After a wrong parameter ngspice asks whether to go on, until it gets an answer.
  const { getInput } = spiceModule;
  spiceModule.getInput = () => /\by\/n\b/.test(simulation.getInfo().slice(-200)) ? "n" : getInput();
  const startLength = simulation.getInfo().length;
  deadline = performance.now() + seconds * 1000;
  insides.continueRun();
  await promise;
  const { FS } = spiceModule;
  return {
    log: simulation.getInfo().slice(startLength),
    rawFile: FS.analyzePath("result").exists ? FS.readFile("result") : undefined,
    timedOut: performance.now() > deadline,
  };
}

// The package would decode and compile its WebAssembly, a data URL of megabytes, at every start.
function compileOnce(): void {
  const Url = URL;
  let compiled: WebAssembly.Module | undefined;
  Object.assign(globalThis, {
    URL: function (url: string, base?: string): object {
      return url.startsWith("data:") ? { href: url } : new Url(url, base);
    },
    fetch: (url: string): string => url,
  });
  Object.assign(WebAssembly, {
    instantiateStreaming(url: string, imports: WebAssembly.Imports): object {
      compiled ??= new WebAssembly.Module(Uint8Array.fromBase64(url.slice(url.indexOf(",") + 1)));
      return { instance: new WebAssembly.Instance(compiled, watched(imports)) };
    },
  });
}

// Ending a thread does not stop its WebAssembly. But ngspice reads the clock at every iteration,
// so it is stopped from within its calls to the system. Those also tell when it gives up.
function watched(imports: WebAssembly.Imports): WebAssembly.Imports {
  const calls = imports.wasi_snapshot_preview1 as Record<string, (...args: unknown[]) => unknown>;
  for (const [name, call] of Object.entries(calls)) {
    if (/^(proc_)?exit$|abort/.test(name)) calls[name] = (...args) => (stopped(), call(...args));
    if (!/^(clock_|fd_|emscripten_(get|date)_now)/.test(name)) continue;
    calls[name] = (...args) => {
      if (performance.now() <= deadline) return call(...args);
      stopped();
      throw new Error("out of time");
    };
  }
  return imports;
}
