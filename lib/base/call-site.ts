import { fileURLToPath } from "node:url";

/** A line of one of the user's files. */
export interface Site {
  /** The file's path. */
  readonly file: string;
  /** The line, counted from 1. */
  readonly line: number;
}

interface Frame {
  getScriptNameOrSourceURL(): string | null | undefined;
  getLineNumber(): number | null;
}

type Callee = ((...args: never[]) => unknown) | (new (...args: never[]) => unknown);

const LIBRARY = new URL("../", import.meta.url).href;
const PACKAGE = /\/node_modules\/|\/deno\/npm\//;
const DEEPEST = 50;
const V8 = Error as unknown as { stackTraceLimit: number; prepareStackTrace: unknown };
const keepFrames = (_: unknown, frames: Frame[]): Frame[] => frames;

/** Finds the lines that call the library, and gives one object for each. */
export class CallSites {
  /** The line whose call is under way, which whatever is made now takes as its own. */
  current: Site | undefined;
  /** Set while a file of commands runs, whose lines count and not the script's. */
  pinned = false;
  readonly #files = new Map<string, { file: string; lines: Map<number, Site> } | undefined>();

  /**
   * Notes the innermost line of the user's files that led to a running function. Each frame costs
   * time, so `depth` says how far above the function that line usually is.
   */
  enter(callee: Callee, depth = 1): Site | undefined {
    if (this.pinned) return this.current;
    return this.current = this.#among(framesAbove(callee, depth)) ??
      this.#among(framesAbove(callee, DEEPEST));
  }

  #among(frames: readonly Frame[]): Site | undefined {
    for (const frame of frames) {
      const url = frame.getScriptNameOrSourceURL() ?? "";
      if (!this.#files.has(url)) {
        this.#files.set(
          url,
          isUsers(url) ? { file: fileURLToPath(url), lines: new Map() } : undefined,
        );
      }
      const known = this.#files.get(url);
      // Deno has already taken the line through the source map.
      const line = known && frame.getLineNumber();
      if (!known || !line) continue;
      if (!known.lines.has(line)) known.lines.set(line, { file: known.file, line });
      return known.lines.get(line);
    }
    return undefined;
  }
}

// Taking V8's frames as they are spares formatting a trace and parsing it again.
function framesAbove(callee: Callee, count: number): readonly Frame[] {
  const { stackTraceLimit, prepareStackTrace } = V8;
  V8.stackTraceLimit = count;
  V8.prepareStackTrace = keepFrames;
  try {
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, callee);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    V8.stackTraceLimit = stackTraceLimit;
    V8.prepareStackTrace = prepareStackTrace;
  }
}

function isUsers(url: string): boolean {
  return url.startsWith("file:") && !url.startsWith(LIBRARY) && !PACKAGE.test(url);
}
