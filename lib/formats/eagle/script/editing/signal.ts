import { PegboardError } from "../../../../base/problem.ts";
import { listNames } from "../../../../base/suggest.ts";
import { signalsMeeting } from "../../../../design/edit/connect.ts";
import type { Pin } from "../../../../design/pin.ts";
import { raw } from "../../../../design/raw.ts";
import type { Arguments } from "../arguments.ts";
import { freeName, named } from "../drawing/names.ts";
import type { Session } from "../session.ts";
import { clicked, partNamed } from "./targets.ts";

/** `SIGNAL [name] part pad part pad…` or `SIGNAL [name] point point…` */
export function signal(args: Arguments, session: Session): void {
  const { board } = session;
  const words: string[] = [];
  for (let word; (word = args.tryName()) !== undefined;) words.push(word);
  // Parts and pads come in pairs, so one word more is the signal's name.
  const hasName = words.length % 2 === 1 ||
    (words.length > 0 && !named(board[raw].parts, words[0]));
  const given = hasName ? words.shift() : undefined;
  if (words.length % 2 === 1) throw new PegboardError(`SIGNAL needs a pad after "${words.at(-1)}"`);
  const pins = words.flatMap((word, i) => i % 2 ? [] : [pinNamed(session, word, words[i + 1])]);
  if (pins.length === 0 && args.done) args.fail("parts with their pads, or points on pads");
  while (!args.done) {
    const pin = clicked(session, args.point(), ["pad", "smd"]) as Pin | undefined;
    if (pin) pins.push(pin);
  }
  const wanted = given === undefined ? undefined : named(board[raw].signals, given)?.name ?? given;
  const meeting = signalsMeeting(board[raw], pins, wanted).map((each) => each.name);
  const names = [...new Set([...wanted === undefined ? [] : [wanted], ...meeting])];
  const kept = names.length > 1 ? confirmedName(session, names) : names[0];
  const refused = names.length > 1 && kept === undefined;
  const joining = pins.filter(({ signal }) =>
    !refused || !signal || signal[raw].automatic || signal.name === names[0]
  );
  if (joining.length === 0) return;
  const name = refused ? names[0] : kept;
  const made = board.edit.connect(joining, { name: wanted ?? name, merge: true });
  made.name = name ?? (/^S\$\d+$/.test(made.name) ? made.name : unusedName(session));
  if (name === undefined) made[raw].automatic = true;
  board.view.overlay("airwires").visible ??= true;
}

function pinNamed(session: Session, partName: string, pad: string): Pin {
  const part = partNamed(session, partName);
  return named(part[raw].pinsByName, pad)?.[0] ?? part.pin(pad);
}

function unusedName({ board }: Session): string {
  return freeName("S$1", (name) => board[raw].signals.has(name));
}

/** Answers EAGLE's question of whether signals shall become one, and under which name. */
export function confirmedName(session: Session, names: readonly string[]): string | undefined {
  const { confirm } = session.settings;
  const list = listNames(names.map((name) => `"${name}"`));
  if (confirm === "NO") return void session.note(`SET CONFIRM NO kept the signals ${list} apart`);
  if (confirm === "OFF") {
    session.warn(
      `joined the signals ${list} as "${names[0]}"; SET CONFIRM YES or NO answers this beforehand`,
    );
  }
  const chosen = names[confirm.startsWith("OPT") ? Number(confirm[3]) - 1 : 0];
  if (chosen !== undefined) return chosen;
  throw new PegboardError(`SET CONFIRM ${confirm} picks none of the names ${list}`);
}
