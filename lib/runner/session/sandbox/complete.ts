import { Board } from "../../../design/board.ts";
import { Strict } from "../../../design/strict.ts";
import type { Completions } from "../../../fab/live-session.ts";

// Completing must change nothing, so the only calls that it follows are those that look things up.
const STEP = /\??\.(part|pin|layer|overlay)\(["']([^"']*)["']\)|\??\.([\w$]+)|\[(\d+)\]/g;
const MEMBER = new RegExp(`(?<![\\w$.)\\]])([\\w$]+)((?:${STEP.source})*)\\??\\.(?<word>[\\w$]*)$`);
const OPEN_STRING = /^(?<before>(?:[^"']|"[^"]*"|'[^']*')*)["'](?<word>[^"']*)$/;
const LONGEST_TEXT = 500;

/** Completes a name, a member, or in quotes the name of a part, pin or signal. */
export function complete(whole: string, names: Record<string, unknown>): Completions {
  const text = whole.slice(whole.lastIndexOf("\n") + 1).slice(-LONGEST_TEXT);
  const among = (word: string, all: readonly string[]): Completions => ({
    word,
    candidates: [...new Set(all.filter((name) => name.startsWith(word)))].sort(),
  });
  const quoted = OPEN_STRING.exec(text)?.groups;
  if (quoted) return among(quoted.word, namesOn(names.board, quoted.before));
  const member = MEMBER.exec(text);
  if (member) return among(member.groups!.word, membersOf(follow(names, member[1], member[2])));
  const [, dot, word] = /((?<!\.)\.)?([\w$]*)$/.exec(text)!;
  const globals = word === "" ? [] : Object.getOwnPropertyNames(globalThis);
  return among(word, dot ? [] : [...Object.keys(names), ...globals]);
}

/** Gives the names of a value's properties and methods, its own or inherited. */
export function membersOf(value: unknown): string[] {
  const names = new Set<string>();
  const ends = [null, Object.prototype, Strict.prototype];
  for (let at = Object(value); !ends.includes(at); at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) names.add(name);
  }
  return [...names].filter((name) => /^[a-z_$][\w$]*$/i.test(name) && name !== "constructor");
}

function follow(names: Record<string, unknown>, first: string, steps: string): unknown {
  try {
    let value = Reflect.get(first in names ? names : globalThis, first);
    for (const [, method, name, key, index] of steps.matchAll(STEP)) {
      if (method && !(value instanceof Strict)) return undefined;
      value = method ? Reflect.get(value, method).call(value, name) : value[key ?? index];
    }
    return value;
  } catch {
    return undefined;
  }
}

function namesOn(board: unknown, before: string): string[] {
  if (!(board instanceof Board)) return [];
  const parts = board.parts.map(({ name }) => name);
  const signals = board.signals.map(({ name }) => name);
  const pins = board.parts.flatMap(({ pins }) => pins.map(({ fullName }) => fullName));
  if (/\bpart\(\s*$/.test(before)) return parts;
  if (/\b(signal|pour)\(\s*$/.test(before)) return signals;
  return /\b(pin|route|signal)\([^()]*$/.test(before) ? pins : [...parts, ...signals];
}
