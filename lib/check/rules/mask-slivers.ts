import type { RuleBook } from "../../artwork/rules.ts";
import { listNames } from "../../base/suggest.ts";
import { padBox } from "../../geometry/box.ts";
import { DisjointSets } from "../../base/disjoint-sets.ts";
import { nearest } from "../copper/feature.ts";
import type { Finding } from "../finding.ts";
import { chainsOf } from "./groups.ts";
import { type Mask, ownersUnder } from "./masks.ts";
import { namesOf } from "./owner.ts";
import { mm, type Shortfall, sizeFinding, worstOf } from "./shortfall.ts";
import { placeSlack } from "./slack.ts";

interface Web extends Shortfall {
  readonly pair: readonly [number, number];
}

/** Finds each row of openings with too little mask between them. */
export function checkMaskSlivers(mask: Mask, book: RuleBook): Finding[] {
  const { layer, openings: { features, search } } = mask;
  const least = book.rules.maskSliver;
  const slack = placeSlack(layer);
  const joined = new DisjointSets(features.length);
  const webs: Web[] = [];
  features.forEach((a, i) => {
    for (const j of search(padBox(a.box, least))) {
      const gap = j > i && !joined.same(i, j) && nearest(a, features[j], least - slack);
      if (!gap) continue;
      if (gap.distance < slack) joined.join(i, j);
      else {
        const size = { measured: gap.distance, required: least };
        webs.push({ ...size, pair: [i, j], layer: layer.name, ends: gap.ends, owners: [] });
      }
    }
  });
  // An opening that is painted with many strokes has gaps between them which others fill.
  const between = webs.filter(({ pair }) => !joined.same(...pair))
    .map((web): Web => ({ ...web, pair: [joined.find(web.pair[0]), joined.find(web.pair[1])] }));
  return chainsOf(between, features.length).map((row) => {
    const worst = worstOf(row);
    const openings = [...new Set(row.flatMap(({ pair }) => pair))];
    const owners = openings.flatMap((i) => ownersUnder(mask, features[i]));
    const { parts } = namesOf(owners);
    const fact = `the mask on ${layer.name} is ${mm(worst.measured)} wide between ` +
      `${openings.length} openings${parts.length > 0 ? ` of ${listNames(parts)}` : ""}`;
    return sizeFinding("maskSliver", fact, { ...worst, owners }, "warning");
  });
}
