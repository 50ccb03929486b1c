import { parseArgs } from "node:util";
import { nearestName } from "../../base/suggest.ts";
import { type Command, type Flag, type Flags, type FlagValues, UsageError } from "./command.ts";

interface GivenFlag {
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

/** Reads a command's arguments, and throws a UsageError for a wrong call. */
export function parseArguments<F extends Flags>(
  command: Command<F>,
  args: readonly string[],
): { operands: string[]; flags: FlagValues<F> } {
  const declared = new Map(Object.entries(command.flags));
  const given = new Map<string, string[]>();
  const operands: string[] = [];
  for (const token of tokensOf(declared, args)) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const flag = declared.get(token.name);
    const typed = args[token.index].split("=")[0];
    // "-only" is a slip for "--only", and must not be taken for "-o nly".
    if (flag === undefined || declared.has(typed.slice(1))) throw unknownFlag(typed, declared);
    const earlier = given.get(token.name) ?? [];
    if (earlier.length > 0 && flag.value && !flag.repeats) {
      throw new UsageError(`${token.rawName} is given twice, and takes one value`);
    }
    given.set(token.name, [...earlier, valueOf(token, flag)]);
  }
  checkOperands(command.operands, operands);
  const flags = Object.fromEntries([...declared].map(([name, flag]) => {
    const values = given.get(name) ?? [];
    return [name, flag.repeats ? values : flag.value ? values[0] : values.length > 0];
  }));
  return { operands, flags: flags as FlagValues<F> };
}

// Strict parsing would refuse a negative number as a value, and words its own errors.
function tokensOf(
  declared: ReadonlyMap<string, Flag>,
  args: readonly string[],
): NonNullable<ReturnType<typeof parseArgs>["tokens"]> {
  const options = Object.fromEntries([...declared].map(([name, flag]) => {
    const type = flag.value && !flag.valueOptional ? "string" as const : "boolean" as const;
    return [name, flag.short ? { type, short: flag.short } : { type }];
  }));
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens;
}

function valueOf({ rawName, value, inlineValue }: GivenFlag, flag: Flag): string {
  if (flag.value === undefined && value !== undefined) {
    throw new UsageError(`${rawName} takes no value`);
  }
  if (flag.value === undefined || (flag.valueOptional && value === undefined)) return "";
  const text = inlineValue && !rawName.startsWith("--") ? value?.replace(/^=/, "") : value;
  if (text && (inlineValue || !/^-[-a-z]/i.test(text))) return text;
  const separator = flag.valueOptional ? "=" : " ";
  throw new UsageError(`${rawName} needs a value, as in ${rawName}${separator}${flag.value}`);
}

function unknownFlag(typed: string, declared: ReadonlyMap<string, Flag>): UsageError {
  const name = typed.replace(/^-+/, "");
  const names = [...declared.keys(), "help"];
  const nearest = nearestName(name, names) ??
    names.find((other) => name.length > 1 && other.startsWith(name));
  const hint = nearest === undefined ? "" : `; did you mean --${nearest}?`;
  return new UsageError(`there is no flag ${typed}${hint}`);
}

function checkOperands(names: readonly string[], operands: readonly string[]): void {
  const missing = names.filter((name) => !name.startsWith("["))[operands.length];
  if (missing !== undefined) throw new UsageError(`${missing.replace("...", "")} is missing`);
  if (operands.includes("")) throw new UsageError("an argument is empty");
  if (operands.length > names.length && !names.at(-1)?.includes("...")) {
    const expected = names.join(" ") || "no arguments";
    throw new UsageError(`"${operands[names.length]}" is one argument too many; give ${expected}`);
  }
}
