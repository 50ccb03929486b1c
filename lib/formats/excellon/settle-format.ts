import type { DrillHole } from "../../artwork/layer.ts";
import { isEmptyBox } from "../../geometry/box.ts";
import { formatMm } from "../../geometry/units.ts";
import {
  bestOnBoard,
  bestOnPads,
  displace,
  type Displacement,
  findDisplacement,
  type Trial,
  tryReadings,
} from "./choose-reading.ts";
import type { DrillFormat, Reading } from "./drill-format.ts";
import type { Pads } from "./pads.ts";
import { type Digits, effectOf, listReadings } from "./readings.ts";
import { Report } from "./report.ts";
import type { Cuts } from "./run-program.ts";
import { countWithin, spotsOf, startsOf } from "./trial.ts";

/** All that bears on how a file's numbers are read. */
export interface Evidence {
  /** What the user asks for. */
  readonly given: DrillFormat;
  /** What the file says. */
  readonly stated: DrillFormat;
  /** What its side files say. They may be left from another export, so the pads outweigh them. */
  readonly reported: DrillFormat;
  readonly digits: Digits;
  readonly likelyUnit: DrillFormat["unit"];
  readonly pads: Pads;
  readonly run: (reading: Reading, report: Report, enough?: number) => Cuts;
}

const TRIAL_CUTS = 2000;

/** Runs a file under the reading that is stated or likeliest, and tells of any doubt. */
export function settleFormat(evidence: Evidence, report: Report): Cuts & { reading: Reading } {
  const { given, stated, reported, digits, likelyUnit, pads, run } = evidence;
  const known = { ...reported, ...stated, ...given };
  const list = (format: DrillFormat) => listReadings(format, digits, known.unit ?? likelyUnit);
  const attempt = (format: DrillFormat): Trial[] =>
    tryReadings(list(format), (reading) => run(reading, new Report(""), TRIAL_CUTS), pads);
  const name = (reading: Reading, gap = " "): string => nameReading(reading, digits, known, gap);
  const candidates = list(known);
  const open = candidates.length > 1;

  let reading = candidates[0].reading;
  let displacement: Displacement | undefined;
  let searched = false;
  if (open) {
    const trials = attempt(known);
    // What little a file says can be wrong: some programs take LZ for the zeros that are dropped.
    let best = bestOnPads(trials, 2) ?? bestOnPads(attempt(given));
    if (!best && trials.length > 0) {
      [displacement, searched] = [findDisplacement(trials, pads), true];
      best = bestOnBoard(trials, pads);
    }
    reading = displacement?.reading ?? best?.reading ?? reading;
  }
  let cuts = run(reading, report);
  // With the unit and the digits known, the numbers themselves mostly show which zeros are kept.
  const digitsKnown = known.integers !== undefined && known.decimals !== undefined;
  const evident = open && digitsKnown && known.unit !== undefined &&
    candidates[1].oddness - candidates[0].oddness > 2 &&
    effectOf(reading, digits) === effectOf(candidates[0].reading, digits);
  let guessed = open && !evident;

  let doubt = misfit(cuts, pads);
  if (!displacement && (doubt || mostlyOffPads(spotsOf(cuts), pads) > 0)) {
    const better = bestOnPads(attempt({}))?.reading;
    if (better && effectOf(better, digits) !== effectOf(reading, digits)) {
      const other = run(better, new Report(""));
      const agrees = (format: DrillFormat): boolean =>
        list(format).some((each) => effectOf(each.reading, digits) === effectOf(better, digits));
      if (agrees({ ...stated, ...given })) [reading, cuts, guessed] = [better, other, true];
      else {
        const source = agrees(given) ? "the stated format" : "--drill-format";
        report.warn(
          `${source}, ${name(reading)}, puts ${fit(cuts, pads)}, but ${name(better)} puts ` +
            `${fit(other, pads)}; --drill-format ${name(better, ",")} reads it that way`,
        );
      }
      doubt = undefined;
    } else if (!searched) {
      const same = tryReadings(
        [{ reading, oddness: 0 }],
        () => run(reading, report, TRIAL_CUTS),
        pads,
      );
      displacement = findDisplacement(same, pads);
    }
  }

  if (guessed) {
    const missing = digits.bare === 0 ? "unit" : "number format";
    const basis = displacement
      ? ", in which the holes are spaced as the pads are"
      : isEmptyBox(pads.board)
      ? ` from the ${digits.bare === 0 ? "sizes" : "digits"} alone`
      : `, which puts ${fit(cuts, pads, true)}`;
    const partly = digitsKnown && digits.bare > 0;
    const cause = partly ? "the number format is only partly stated" : `no ${missing} stated`;
    if (cuts.holes.length + cuts.slots.length > 0) {
      report.warn(`${cause}; chose ${name(reading)}${basis} (--drill-format overrides)`);
    }
  }
  if (displacement) report.warn(displacedMessage(cuts, displacement, pads));
  else if (doubt) {
    report.warn(
      `${doubt}; check that the file is of this board, with the same origin as the artwork`,
    );
  }
  return { ...cuts, reading };
}

/** Says what is wrong if holes that should be on pads, or at least on the board, are not. */
function misfit(cuts: Cuts, pads: Pads): string | undefined {
  if (!pads.telling) return undefined;
  const spots = spotsOf(cuts).filter(({ plated }) => plated !== false);
  // A few holes of unknown plating may well be mounting holes.
  if (spots.length > 12 || spots.some(({ plated }) => plated)) {
    const missed = mostlyOffPads(spots, pads);
    return missed > 0 ? `${missed} of ${spots.length} holes are on no pad` : undefined;
  }
  const starts = startsOf(cuts);
  const outside = starts.length > 0 && countWithin(starts, pads.board) === 0;
  return outside ? "every hole is outside the board" : undefined;
}

/** Counts the holes that may be plated and are on no pad, or gives 0 if they are half or fewer. */
function mostlyOffPads(spots: readonly DrillHole[], pads: Pads): number {
  const plated = pads.telling ? spots.filter(({ plated }) => plated !== false) : [];
  const missed = pads.misses(plated, plated.length / 2).length;
  return missed > plated.length / 2 ? missed : 0;
}

function fit(cuts: Cuts, pads: Pads, orBoard = false): string {
  const [spots, starts] = [spotsOf(cuts), startsOf(cuts)];
  const hits = spots.length - pads.misses(spots).length;
  return orBoard && hits * 2 <= spots.length
    ? `${countWithin(starts, pads.board)} of ${starts.length} holes on the board`
    : `${hits} of ${spots.length} holes on pads`;
}

function displacedMessage(cuts: Cuts, { mirror, offset }: Displacement, pads: Pads): string {
  const spots = displace(spotsOf(cuts), mirror, offset);
  const hits = spots.length - pads.misses(spots).length;
  const move = `${formatMm(offset.x, 3)},${formatMm(offset.y, 3)}`;
  const flags = [mirror && `--mirror ${mirror}`, move !== "0,0" && `--translate=${move}`];
  return `the holes ${
    mirror ? "are a mirror image of" : "have another origin than"
  } the artwork, ` +
    `and are left as they are; transform ${flags.filter(Boolean).join(" ")} on this ` +
    `file puts ${hits} of ${spots.length} on pads`;
}

/** Names a reading, with its zeros where they make a difference that is not the usual one. */
function nameReading(reading: Reading, digits: Digits, known: DrillFormat, gap: string): string {
  const { unit, integers, decimals, zeros } = reading;
  if (digits.bare === 0) return unit;
  const full = digits.shortest === digits.longest && digits.longest === integers + decimals;
  const plain = gap === " " && (full || zeros === "TZ" && known.zeros !== "LZ");
  return [unit, `${integers}:${decimals}`, ...plain ? [] : [zeros]].join(gap);
}
