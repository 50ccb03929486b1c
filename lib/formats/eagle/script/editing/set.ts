import { FILL_PATTERNS } from "../../../../artwork/view-spec.ts";
import type { Rgb } from "../../../../base/color.ts";
import { PegboardError } from "../../../../base/problem.ts";
import { didYouMean, listNames } from "../../../../base/suggest.ts";
import { checkInteger } from "../../../../base/validate.ts";
import { PICK_TYPES, type PickType } from "../../../../design/edit/pick.ts";
import { WIRE_BENDS } from "../../../../design/edit/wire-bend.ts";
import { isOverlay } from "../../../../design/look/overlay.ts";
import { paletteEntry, PALETTES } from "../../../../design/look/palette.ts";
import type { Arguments } from "../arguments.ts";
import type { Command, Run } from "../command.ts";
import type { Session } from "../session.ts";
import { keywordsFor } from "../values.ts";
import { lookOf, sequenceOf, takeSwitches, viewLayersOf } from "./view-layers.ts";

// deno-fmt-ignore
const COLORS = [
  "Black", "Blue", "Green", "Cyan", "Red", "Magenta", "Brown", "LGray", "DGray", "LBlue", "LGreen",
  "LCyan", "LRed", "LMagenta", "Yellow", "White",
];
// deno-fmt-ignore
const TYPES: Readonly<Record<string, PickType | undefined>> = {
  Via: "via", Hole: "hole", Pad: "pad", Smd: "smd", Part: "part", Element: "part", Device: "part",
  Component: "part", Text: "text", Wire: "trace", Line: "trace", Trace: "trace", Arc: "trace",
  Circle: "trace", Polygon: "polygon", Rectangle: "polygon", Outline: "outline",
  Airwire: undefined, Attribute: undefined, Dimension: undefined, Frame: undefined, Group: undefined,
};
/** These concern only EAGLE's own windows, or schematics. */
// deno-fmt-ignore
const IDLE = [
  "AUTO_END_NET", "AUTO_JUNCTION", "BEEP", "BUS_WIRE_WIDTH", "CATCH_FACTOR", "CHECK_CONNECTS",
  "CONTEXT", "DIAMETER_MENU", "DRC_FILL", "DRC_SHOW", "DRILL_MENU", "GRID_REDRAW", "ISOLATE_MENU",
  "LIC_HEIGHT", "LIC_WIDTH", "LOCKING", "MAX_ERRORS", "MIN_GRID_SIZE", "MIN_TEXT_SIZE", "MITER_MENU",
  "NET_WIRE_WIDTH", "POLYGON_RATSNEST", "REPLACE_SAME", "SELECT_FACTOR", "SIZE_MENU", "SMD_MENU",
  "SNAP_BENDED", "SNAP_LENGTH", "SPACING_MENU", "UNDO_LOG", "USED_LAYERS", "VECTOR_FONT",
  "WIDTH_MENU", "XREF_LABEL_FORMAT", "XREF_PART_FORMAT",
];

const OF_EDITING: Readonly<Record<string, Command>> = {
  SELECTTYPES(args, { board: { edit } }) {
    do {
      const word = args.name("ALL, NONE or a type");
      const types = /^(all|none)$/i.test(word) ? PICK_TYPES : typesNamed(word.replace(/^-/, ""));
      edit.selectTypes = switched(edit.selectTypes, types, !/^(-|none$)/i.test(word));
    } while (!args.done);
  },
  SELECTLAYERS(args, session) {
    const { edit } = session.board;
    for (const [layers, on] of takeSwitches(args, session)) {
      edit.selectLayers = switched(edit.selectLayers, layers, on);
    }
  },
  OPTIMIZING(args, { board }) {
    board.edit.optimizing = args.onOff();
  },
  CONFIRM(args, { settings }) {
    const options = Array.from({ length: 9 }, (_, i) => `OPT${i + 1}`);
    settings.confirm = args.keyword(["OFF", "NO", "YES", ...options]);
  },
  WIRE_BEND(args, session) {
    // With "@" it lists the bends that the right mouse button goes through.
    if (args.peek()?.text.startsWith("@")) return skip(args, session, "WIRE_BEND @");
    const bend = checkInteger(args.number("a bend from 0 to 9"), 0, 9, "the wire bend");
    // 8 and 9 steer the follow-me router, and otherwise draw as 1 and 3 do.
    session.settings.bend = bend < 8 ? bend : bend === 8 ? 1 : 3;
    session.board.edit.wireBend = WIRE_BENDS[session.settings.bend] ?? "direct";
  },
  "Cmd.Name.RenameEntireSignalByDefault"(args, { settings }) {
    settings.renameEntireSignal = args.name("0 or 1") !== "0";
  },
};

const OF_THE_VIEW: Readonly<Record<string, Command>> = {
  PALETTE(args, { board: { view: { palette } } }) {
    const name = args.tryKeyword(PALETTES);
    if (name) return void (palette.name = name);
    const number = args.number("BLACK, WHITE, COLORED or a colour's number");
    const argb =
      args.tryWord((text) => /^(0x[\da-f]+|\d+)$/i.test(text) ? Number(text) : undefined) ??
        args.fail("a colour such as 0xFFFFFF00");
    if (argb > 0xffffffff) throw new PegboardError("a colour has at most 8 digits, as 0xFFFFFF00");
    const [alpha, ...color] = [24, 16, 8, 0].map((shift) => (argb >>> shift & 255) / 255);
    palette.set(number, color as unknown as Rgb, alpha);
  },
  COLOR_LAYER(args, session) {
    const [layer, color] = [args.layer(), takeNumbered(args, COLORS, 63, "a colour")];
    const [name] = viewLayersOf(session, [layer]);
    if (name) lookOf(session, name).paletteColor = color;
    else session.skip("the looks of layers that are not drawn");
  },
  FILL_LAYER(args, session) {
    const [layer, fill] = [args.layer(), takeNumbered(args, FILL_PATTERNS, 15, "a fill")];
    const [name] = viewLayersOf(session, [layer]);
    if (name && !isOverlay(name)) session.board.view.layer(name).fill = FILL_PATTERNS[fill];
    else session.skip("the fills of layers that have no wires");
  },
  COLOR_GRID(args, { board: { view } }) {
    const { color } = paletteEntry(view.palette, takeNumbered(args, COLORS, 63, "a colour"));
    view.colors.imperialGrid = view.colors.metricGrid = color;
  },
  DISPLAY_MODE(args, { board: { view } }) {
    view.padDrills = args.keyword(["REAL", "NODRILL"]) === "REAL";
  },
  PAD_NAMES(args, { board: { view } }) {
    view.padNames = args.onOff();
  },
  "Option.LayerSequence"(args, session) {
    const text = args.rest().map((token) => token.text).join(" ");
    for (const side of ["top", "bottom"] as const) {
      session.board.view.orderLayers(viewLayersOf(session, sequenceOf(text, side)), side);
    }
  },
};

/** `SET setting value…` */
export async function set(args: Arguments, session: Session, run: Run): Promise<void> {
  if (args.done) return session.skip("SET's dialog");
  const word = args.name("a setting");
  const known = [...Object.keys(OF_EDITING), ...Object.keys(OF_THE_VIEW), ...IDLE];
  // The parameters of eaglerc have dots, and are written in full.
  const isParameter = word.includes(".");
  const names = keywordsFor(word, known)
    .filter((name) => name.includes(".") ? name.length === word.length : true);
  if (names.length > 1 || (names.length === 0 && !isParameter)) {
    throw new PegboardError(
      names.length > 1
        ? `the setting "${word}" could be ${listNames(names, "or")}`
        : `there is no setting "${word}"${didYouMean(word, known)}`,
    );
  }
  const [name = word] = names;
  const command = names.length > 0 ? OF_EDITING[name] ?? OF_THE_VIEW[name] : undefined;
  if (!command) return skip(args, session, name);
  await command(args, session, run);
  session.board.view.rendered ||= name in OF_THE_VIEW;
}

function skip(args: Arguments, session: Session, name: string): void {
  // Without a ";" a misspelt command on the next line would be skipped too.
  while (!args.done && !args.peek()!.opensLine) args.tryName() ?? args.point();
  session.skip(`SET ${name}`);
}

function switched<T>(all: readonly T[], some: readonly T[], on: boolean): T[] {
  return on ? [...new Set([...all, ...some])] : all.filter((each) => !some.includes(each));
}

function typesNamed(word: string): PickType[] {
  const names = keywordsFor(word.replace(/(?<=...)s$/i, ""), Object.keys(TYPES));
  if (names.length === 1) return names.flatMap((name) => TYPES[name] ?? []);
  throw new PegboardError(
    `"${word}" is none of the types ${listNames(Object.keys(TYPES), "or", 30)}`,
  );
}

function takeNumbered(
  args: Arguments,
  names: readonly string[],
  most: number,
  what: string,
): number {
  const number = args.tryNumber();
  return number === undefined
    ? names.indexOf(args.keyword(names))
    : checkInteger(number, 0, most, what);
}
