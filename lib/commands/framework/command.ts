/** One flag of a command. Without a `value` it is a switch. */
export interface Flag {
  /** What it does, for the help. */
  readonly help: string;
  /** What the help calls its value, such as `DIR`. */
  readonly value?: string;
  /** Its one-letter form. */
  readonly short?: string;
  /** Whether it may be given more than once, which makes its value a list. */
  readonly repeats?: true;
  /** Whether it may stand alone, and then reads as "". A value must follow an `=`. */
  readonly valueOptional?: true;
}

/** A command's flags, by their long names. */
export type Flags = Readonly<Record<string, Flag>>;

/** What was given for each flag. */
export type FlagValues<F extends Flags> = {
  readonly [Name in keyof F]: F[Name] extends { repeats: true } ? readonly string[]
    : F[Name] extends { value: string } ? string | undefined
    : boolean;
};

/** A command: how it is called, its help and its work. */
export interface Command<F extends Flags = Flags> {
  /** Its arguments as the help shows them: `SOURCE` is one, `PATH...` many, `[DIR]` optional. */
  readonly operands: readonly string[];
  /** What the help says below the summary. */
  readonly details?: string;
  /** Its flags. `--help` is added to them. */
  readonly flags: F;
  /** Whole command lines, without the leading `pegboard`. */
  readonly examples: readonly string[];
  /** Whether it may run a script in the sandbox. */
  readonly runsScripts?: true;
  /** Does the work and gives the exit code: 0, or 1 for a failure or a finding. */
  run(operands: readonly string[], flags: FlagValues<F>): Promise<number>;
}

/** Declares a command, so that the types of its flags' values are inferred. */
export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}

/** A wrong call, which ends with exit code 2. */
export class UsageError extends Error {}
