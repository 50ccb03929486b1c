import { required, type RuleBook } from "../../artwork/rules.ts";
import { padBox } from "../../geometry/box.ts";
import { indexBoxes } from "../../geometry/box-index.ts";
import { discFigure, lineFigure, nearest } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { type Drill, drillName } from "./drills.ts";
import { chainsOf } from "./groups.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack, sizeSlack } from "./slack.ts";

/** Finds the holes and slots that are too fine. */
export function checkHoleSize(drills: readonly Drill[], book: RuleBook): Finding[] {
  const { sized = [], unsized = [] } = Object.groupBy(
    drills,
    ({ cut }) => cut.unsized ? "unsized" : "sized",
  );
  const fine = sized.flatMap((drill) => {
    const { cut: { diameter }, layer, center, owner } = drill;
    const least = required(book, "holeSize", owner.signal);
    if (diameter >= least - sizeSlack(layer)) return [];
    return sizeFinding("holeSize", `${drillName(drill)} is ${mm(diameter)} across`, {
      measured: diameter,
      required: least,
      layer: layer.name,
      ends: [center, center],
      owners: [owner],
    });
  });
  return [...fine, ...Map.groupBy(unsized, ({ layer }) => layer).values().map(unsizedFinding)];
}

function unsizedFinding(drills: readonly Drill[]): Finding {
  const [{ layer: { name }, center }] = drills;
  return {
    rule: "holeSize",
    severity: "warning",
    message:
      `no file gives the tool's size for ${drills.length} of the holes and slots in ${name}, ` +
      "so their sizes and rings were not checked; the board house will have to ask",
    layer: name,
    position: center,
    parts: [],
    signals: [],
  };
}

interface Wall extends Shortfall {
  readonly pair: readonly [number, number];
}

/** Finds each row or cluster of holes that are too near to each other, and the doubled holes. */
export function checkHoleToHole(drills: readonly Drill[], book: RuleBook): Finding[] {
  const least = book.rules.holeToHole;
  const search = indexBoxes(drills.map(({ box }) => box));
  const [thin, doubled]: Wall[][] = [[], []];
  drills.forEach((a, i) => {
    for (const j of search(padBox(a.box, least))) {
      const b = drills[j];
      // Stacked blind holes share a copper layer, but go through different laminate.
      if (j <= i || a.span[0] >= b.span[1] || b.span[0] >= a.span[1]) continue;
      const slack = placeSlack(a.layer, b.layer);
      const gap = nearest(a, b, least - slack);
      const isAlike = (a.cut.plated ?? b.cut.plated) === (b.cut.plated ?? a.cut.plated);
      // Slots that run into each other are one opening, routed in several passes.
      if (!gap || (gap.distance === 0 && isAlike && "path" in a.cut && "path" in b.cut)) continue;
      const isDoubled = isAlike && (isWithin(a, b, slack) || isWithin(b, a, slack));
      (isDoubled ? doubled : thin).push({
        pair: [i, j],
        measured: gap.distance,
        required: least,
        layer: a.layer.name,
        ends: gap.ends,
        owners: [a.owner, b.owner],
      });
    }
  });
  const report = (walls: Wall[], severity: Finding["severity"]): Finding[] =>
    chainsOf(walls, drills.length).map((chain) => {
      const worst = worstOf(chain);
      const [a, b] = worst.pair.map((i) => drillName(drills[i]));
      const count = new Set(chain.flatMap(({ pair }) => pair)).size;
      const how = severity === "warning"
        ? "are drilled in the same place"
        : worst.measured > 0
        ? `are ${mm(worst.measured)} apart`
        : "overlap";
      const fact = `${a} and ${a === b ? "another" : b} ${how}` +
        (count > 2 ? `, in a group of ${count}` : "");
      const owners = chain.flatMap((wall) => wall.owners);
      return sizeFinding("holeToHole", fact, { ...worst, owners }, severity);
    });
  return [...report(thin, "error"), ...report(doubled, "warning")];
}

/** Tells whether a hole takes nothing away that another hole or slot does not. */
function isWithin(inner: Drill, outer: Drill, slack: number): boolean {
  const room = (outer.cut.diameter - inner.cut.diameter) / 2 + slack;
  return !("path" in inner.cut) &&
    nearest(discFigure(inner.center), lineFigure(outer.path), room) !== undefined;
}
