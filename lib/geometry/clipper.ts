// The only file that touches Clipper2's WebAssembly objects, each of which must be freed by hand.
import type { Clipper64, MainModule, Path64, Paths64 } from "clipper2-wasm/dist/clipper2z.d.ts";
import { ringArea } from "./ring.ts";

/** A boolean operation. */
export type ClipOperation = "intersection" | "union" | "difference" | "xor";
/** Which areas of overlapping paths count as inside. */
export type FillRule = "even-odd" | "non-zero" | "positive" | "negative";
/** The form of the corners that an offset makes. */
export type JoinStyle = "round" | "square" | "miter";
/** The form of the ends of open paths that are offset; `polygon` takes the paths as closed. */
export type EndStyle = "polygon" | "joined" | "round" | "square" | "butt";

/** A boolean operation on paths, each a run of x, y pairs. */
export interface ClipJob {
  readonly operation: ClipOperation;
  readonly fill: FillRule;
  readonly subject: readonly Float64Array[];
  readonly clip?: readonly Float64Array[];
  readonly open?: readonly Float64Array[];
  readonly keepCollinear?: boolean;
}

/** How to offset paths. */
export interface OffsetStyle {
  readonly join: JoinStyle;
  readonly end: EndStyle;
  /** How far the chords of round joins may fall inside their arcs. */
  readonly tolerance: number;
  /** The longest that a mitre may be, as a multiple of the offset. */
  readonly miterLimit?: number;
}

const OPERATIONS = {
  intersection: "Intersection",
  union: "Union",
  difference: "Difference",
  xor: "Xor",
} as const;
const FILLS = {
  "even-odd": "EvenOdd",
  "non-zero": "NonZero",
  positive: "Positive",
  negative: "Negative",
} as const;
const JOINS = { round: "Round", square: "Square", miter: "Miter" } as const;
const ENDS = {
  polygon: "Polygon",
  joined: "Joined",
  round: "Round",
  square: "Square",
  butt: "Butt",
} as const;
const WORD = 2 ** 32;

/** Clipper2, on typed arrays of whole numbers. */
export class Clipper {
  readonly #wasm: MainModule;
  // Making a handle costs more than a small operation, so these are kept, and emptied after use.
  readonly #path: Path64;
  readonly #given: Paths64;
  readonly #closed: Paths64;
  readonly #open: Paths64;
  readonly #engine: Clipper64;
  #buffer = new ArrayBuffer(1 << 16);

  constructor(wasm: MainModule) {
    this.#wasm = wasm;
    this.#path = new wasm.Path64();
    [this.#given, this.#closed, this.#open] = [0, 1, 2].map(() => new wasm.Paths64());
    this.#engine = wasm.CreateClipper64(false);
  }

  /** Runs a boolean operation. */
  clip(job: ClipJob): { closed: Float64Array[]; open: Float64Array[] } {
    const wasm = this.#wasm;
    const [clipper, closed, open] = [this.#engine, this.#closed, this.#open];
    try {
      clipper.SetPreserveCollinear(job.keepCollinear ?? false);
      clipper.AddSubject(this.#toWasm(job.subject));
      if (job.clip?.length) clipper.AddClip(this.#toWasm(job.clip));
      if (job.open?.length) clipper.AddOpenSubject(this.#toWasm(job.open));
      const [operation, fill] = [
        wasm.ClipType[OPERATIONS[job.operation]],
        wasm.FillRule[FILLS[job.fill]],
      ];
      if (!clipper.ExecutePath(operation, fill, closed, open)) {
        throw new Error("Clipper2 could not finish");
      }
      return { closed: fromWasm(closed), open: fromWasm(open) };
    } finally {
      clipper.Clear();
      for (const paths of [this.#given, closed, open]) paths.clear();
    }
  }

  /** Grows paths by `distance`, or shrinks closed ones if it is negative. */
  offset(paths: readonly Float64Array[], distance: number, style: OffsetStyle): Float64Array[] {
    const wasm = this.#wasm;
    const [join, end] = [wasm.JoinType[JOINS[style.join]], wasm.EndType[ENDS[style.end]]];
    // Clipper2 takes the first path to reach the top for an outline, and a hole may touch there.
    const isHole = (path: Float64Array): boolean => style.end === "polygon" && ringArea(path) < 0;
    const source = this.#toWasm([
      ...paths.filter((path) => !isHole(path)),
      ...paths.filter(isHole),
    ]);
    let result: Paths64 | undefined;
    try {
      result = wasm.InflatePaths64(
        source,
        distance,
        join,
        end,
        style.miterLimit ?? 2,
        style.tolerance,
      );
      return fromWasm(result);
    } finally {
      source.clear();
      result?.delete();
    }
  }

  // Points cross as 64-bit x, y and an unused z, written in halves because BigInt is slow.
  #toWasm(paths: readonly Float64Array[]): Paths64 {
    const [all, one] = [this.#given, this.#path];
    all.clear();
    for (const path of paths) {
      const count = path.length / 2;
      if (this.#buffer.byteLength < count * 24) this.#buffer = new ArrayBuffer(count * 48);
      const words = new Int32Array(this.#buffer, 0, count * 6);
      for (let i = 0; i < count; i++) {
        for (let axis = 0; axis < 3; axis++) {
          const value = axis < 2 ? path[i * 2 + axis] : 0;
          words[i * 6 + axis * 2] = value;
          words[i * 6 + axis * 2 + 1] = Math.floor(Math.trunc(value) / WORD);
        }
      }
      one.assign(new BigInt64Array(this.#buffer, 0, count * 3));
      all.push_back(one);
    }
    return all;
  }
}

/** Starts Clipper2. */
export async function startClipper(): Promise<Clipper> {
  const { default: start } = await import("clipper2-wasm/dist/es/clipper2z.js") as unknown as {
    default: (settings: object) => Promise<MainModule>;
  };
  // Only now is the package sure to have been downloaded.
  const url = import.meta.resolve("clipper2-wasm/dist/es/clipper2z.wasm");
  const wasmBinary = Deno.readFileSync(new URL(url));
  return new Clipper(await unlikeNode(() => start({ wasmBinary })));
}

// Under Node, Emscripten loads node:module and node:fs, which takes longer than the rest of its start.
function unlikeNode<T>(run: () => T): T {
  const own = Object.getOwnPropertyDescriptor(globalThis, "process")!;
  Object.defineProperty(globalThis, "process", { value: undefined, configurable: true });
  try {
    return run();
  } finally {
    Object.defineProperty(globalThis, "process", own);
  }
}

function fromWasm(paths: Paths64): Float64Array[] {
  return Array.from({ length: paths.size() }, (_, index) => {
    const path: Path64 = paths.get(index);
    const view = path.view();
    const count = view.length / 3;
    const words = new Int32Array(view.buffer, view.byteOffset, count * 6);
    const numbers = new Float64Array(count * 2);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < 2; axis++) {
        numbers[i * 2 + axis] = (words[i * 6 + axis * 2] >>> 0) +
          words[i * 6 + axis * 2 + 1] * WORD;
      }
    }
    path.delete();
    return numbers;
  });
}
