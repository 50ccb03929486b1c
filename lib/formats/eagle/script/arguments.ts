import { PegboardError } from "../../../base/problem.ts";
import { didYouMean, listNames } from "../../../base/suggest.ts";
import { findLayer } from "./layer-table.ts";
import type { Token } from "./lexer.ts";
import type { Session } from "./session.ts";
import {
  type Click,
  keywordsFor,
  type Orientation,
  parseClick,
  parseLength,
  parseNumber,
  parseOrientation,
} from "./values.ts";

/**
 * Reads one command's arguments in order. A `try…` method takes the next argument only if it is of
 * that kind; the others refuse anything else. Lengths come out as nanometres.
 */
export class Arguments {
  /** The command's full name, in capitals. */
  readonly command: string;
  readonly #tokens: readonly Token[];
  readonly #session: Session;
  #at = 0;

  constructor(command: string, tokens: readonly Token[], session: Session) {
    this.command = command;
    this.#tokens = tokens;
    this.#session = session;
  }

  /** Whether all have been taken. */
  get done(): boolean {
    return this.left === 0;
  }

  /** How many have not been taken. */
  get left(): number {
    return this.#tokens.length - this.#at;
  }

  /** The next one, or one further ahead, which stays where it is. */
  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  /** Takes all that are left. */
  rest(): Token[] {
    const rest = this.#tokens.slice(this.#at);
    this.#at = this.#tokens.length;
    return rest;
  }

  /** Takes an unquoted word if `read` makes something of it. */
  tryWord<T>(read: (text: string) => T | undefined): T | undefined {
    return this.#try("word", read);
  }

  tryQuoted(): string | undefined {
    return this.#try("quoted", (text) => text);
  }

  /** Takes a word or quoted text, as it was written. */
  tryName(): string | undefined {
    return this.tryQuoted() ?? this.tryWord((text) => text);
  }

  tryPoint(): Click | undefined {
    const { unit, mark } = this.#session.settings;
    return this.#try("point", (text) => parseClick(text, unit, mark));
  }

  /** Takes words in parentheses that are no point. */
  tryList(): string[] | undefined {
    return this.#try("point", (text) => text.match(/[^\s,]+/g) ?? []);
  }

  tryNumber(): number | undefined {
    return this.tryWord(parseNumber);
  }

  tryLength(): number | undefined {
    return this.tryWord((text) => parseLength(text, this.#session.settings.unit));
  }

  /** Takes a length if there is one, and refuses a negative one. */
  trySize(what: string): number | undefined {
    const length = this.tryLength();
    if (length === undefined || length >= 0) return length;
    throw new PegboardError(`${this.command} needs ${what}, which cannot be negative`);
  }

  tryOrientation(): Orientation | undefined {
    return this.tryWord(parseOrientation);
  }

  /** Takes one of the keywords, in any letter case and shortened as far as it stays clear. */
  tryKeyword<const T extends string>(keywords: readonly T[]): T | undefined {
    return this.tryWord((text) => {
      const found = keywordsFor(text, keywords);
      return found.length === 1 ? found[0] : undefined;
    });
  }

  name(what: string): string {
    return this.tryName() ?? this.fail(what);
  }

  point(what = "a point (x y)"): Click {
    return this.tryPoint() ?? this.fail(what);
  }

  number(what: string): number {
    return this.tryNumber() ?? this.fail(what);
  }

  /** Takes a length that is not negative. */
  length(what: string): number {
    return this.trySize(what) ?? this.fail(what);
  }

  keyword<const T extends string>(keywords: readonly T[]): T {
    return this.tryKeyword(keywords) ??
      this.fail(listNames(keywords, "or", 20), didYouMean(this.peek()?.text ?? "", keywords));
  }

  onOff(): boolean {
    return this.keyword(["ON", "OFF"]) === "ON";
  }

  /** Takes a layer's number or name, and gives EAGLE's number. */
  layer(): number {
    return findLayer(this.#session.layers, this.name("a layer"));
  }

  /** Refuses the next argument, or the lack of one, saying what was wanted. */
  fail(wanted: string, hint = ""): never {
    const token = this.peek();
    if (!token) throw new PegboardError(`${this.command} needs ${wanted}`);
    const text = token.text.slice(0, 60);
    const shown = token.kind === "point" ? `(${text})` : JSON.stringify(text);
    // The `;` is optional, so a misspelt command reads as more arguments for the one before.
    const message = token.opensLine && token.kind === "word"
      ? `${shown} is not a command, nor an argument of the ${this.command} before it`
      : `${this.command} needs ${wanted}, not ${shown}${hint}`;
    throw new PegboardError(message, { line: token.line });
  }

  #try<T>(kind: Token["kind"], read: (text: string) => T | undefined): T | undefined {
    const token = this.peek();
    const value = token?.kind === kind ? read(token.text) : undefined;
    if (value !== undefined) this.#at++;
    return value;
  }
}
