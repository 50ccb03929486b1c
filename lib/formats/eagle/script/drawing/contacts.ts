// SMD and PAD, which belong in packages.
import { PegboardError } from "../../../../base/problem.ts";
import { checkInteger } from "../../../../base/validate.ts";
import { MM } from "../../../../geometry/units.ts";
import { LAYER } from "../../layers.ts";
import { type EaglePackage, type EagleSmd, PAD_SHAPES } from "../../library/package.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { parseNumber } from "../values.ts";
import { freeName } from "./names.ts";
import { tryAngle } from "./shapes.ts";

const LARGEST_SMD = 200 * MM;

/** `SMD [dx dy] [-roundness] [orientation] [flags] ['name'] point…` */
export function smd(args: Arguments, session: Session): void {
  const { settings } = session;
  const trySizes = (): boolean => {
    const roundness = args.tryWord((text) =>
      text[0] === "-" ? parseNumber(text.slice(1)) : undefined
    );
    if (roundness !== undefined) {
      settings.roundness = checkInteger(roundness, 0, 100, "an SMD's roundness");
      return true;
    }
    const dx = args.trySize("a width");
    if (dx === undefined) return false;
    const dy = args.length("a height after the width");
    if (Math.max(dx, dy) > LARGEST_SMD) {
      throw new PegboardError("an SMD can be at most 200 mm; GRID sets the unit of plain numbers");
    }
    settings.smd = { dx, dy };
    return true;
  };
  const target = packageFor(args, session);
  for (const { flags, ...contact } of contacts(args, target, ["NOCREAM"], trySizes)) {
    target.smds.push({ ...usualSmd(session), ...contact, cream: !flags.has("NOCREAM") });
  }
}

/** `PAD [diameter] [shape] [orientation] [flags] ['name'] point…` */
export function pad(args: Arguments, session: Session): void {
  const { settings, place: { line } } = session;
  let upright = 0;
  const trySizes = (): boolean => {
    if (tryDiameter(args, session)) return true;
    // Before version 4.1 a long pad could only lie along an axis.
    const shape = args.tryKeyword([...PAD_SHAPES, "xlongoct", "ylongoct"]);
    if (shape === undefined) return false;
    settings.shape = shape === "xlongoct" || shape === "ylongoct" ? "long" : shape;
    upright = shape === "ylongoct" ? 90 : 0;
    return true;
  };
  const target = packageFor(args, session);
  for (const { flags, ...contact } of contacts(args, target, ["FIRST"], trySizes)) {
    const { drill, diameter, shape } = settings;
    const [rotation, first] = [(contact.rotation + upright) % 360, flags.has("FIRST")];
    target.pads.push({ ...contact, rotation, drill, diameter, shape, first, line });
  }
}

/** Takes the diameter of pads and vias, which later commands keep. */
export function tryDiameter(args: Arguments, { settings }: Session): boolean {
  const diameter = args.tryWord((text) => /^auto$/i.test(text) ? 0 : undefined) ??
    args.trySize("a diameter");
  if (diameter !== undefined) settings.diameter = diameter;
  return diameter !== undefined;
}

/** Gives an SMD as the settings have it, but for its name and place. */
export function usualSmd({ settings, place }: Session): Omit<EagleSmd, "name" | "x" | "y"> {
  const layer = settings.layer === LAYER.bottom ? LAYER.bottom : LAYER.top;
  const flags = { stop: true, thermals: true, cream: true };
  const { smd, roundness } = settings;
  return { layer, ...smd, roundness, rotation: 0, ...flags, line: place.line };
}

/** Gives the package that is being edited, for a command that has no meaning elsewhere. */
export function packageFor({ command }: Arguments, session: Session): EaglePackage {
  if (session.package) return session.package;
  throw new PegboardError(
    `${command} belongs in a package; start one with EDIT NAME.pac, and put it on the board with ADD`,
  );
}

/** Gives the names of a package's pads and SMDs, in capitals. */
export function contactNames({ smds, pads }: EaglePackage): Set<string> {
  return new Set([...smds, ...pads].map(({ name }) => name.toUpperCase()));
}

/** Refuses a name that a pad of the package has already. */
export function checkFreeContact(name: string, target: EaglePackage, taken: Set<string>): string {
  if (!taken.has(name.toUpperCase())) return name;
  throw new PegboardError(
    `${target.name} already has a pad "${name}"; REMOVE ${target.name}.pac starts it afresh`,
  );
}

type Contact = Pick<EagleSmd, "name" | "x" | "y" | "rotation" | "stop" | "thermals">;

function* contacts(
  args: Arguments,
  target: EaglePackage,
  ownFlags: readonly string[],
  trySizes: () => boolean,
): Generator<Contact & { flags: ReadonlySet<string> }> {
  const [flags, taken] = [new Set<string>(), contactNames(target)];
  let [name, rotation] = ["P$1", 0];
  while (!args.done) {
    const angle = tryAngle(args);
    if (angle !== undefined) rotation = angle;
    if (angle !== undefined || trySizes()) continue;
    const flag = args.tryKeyword(["NOSTOP", "NOTHERMALS", ...ownFlags]);
    if (flag) flags.add(flag);
    const given = args.tryQuoted();
    if (given) name = checkFreeContact(given, target, taken);
    if (flag || given !== undefined) continue;
    const { x, y } = args.point("a size, an angle, a flag, a 'name' or a point");
    name = freeName(name, (each) => taken.has(each.toUpperCase()));
    taken.add(name.toUpperCase());
    const [stop, thermals] = [!flags.has("NOSTOP"), !flags.has("NOTHERMALS")];
    yield { name, x, y, rotation, stop, thermals, flags };
  }
}
