import { ARRAY_SIDES, arrayPlaces } from "../../../../footprints/smd-array.ts";
import { emptyBox, includePoint, padBox } from "../../../../geometry/box.ts";
import { MIL, MM, roundNm } from "../../../../geometry/units.ts";
import { LAYER } from "../../layers.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { EAGLE_UNITS } from "../values.ts";
import { checkFreeContact, contactNames, packageFor, usualSmd } from "./contacts.ts";

const SILK_WIDTH = 6 * MIL;
const SILK_GAP = 12 * MIL;

/** `SMDARRAY sides base start count dx dy unit drawrect includename includevalue deleteobjs` */
export function smdArray(args: Arguments, session: Session): void {
  const target = packageFor(args, session);
  const sides = args.keyword(ARRAY_SIDES);
  const base = args.name("a base for the names, which may be ''");
  const [start, count, dx, dy] = ["a first number", "a count", "a distance dx", "a distance dy"]
    .map((what) => args.number(what));
  const unit = EAGLE_UNITS[args.keyword(["MIC", "MM", "MIL", "INCH"])] / MM;
  const [framed, named, valued, clears] = [1, 2, 3, 4].map(() => args.onOff());
  if (clears) target.smds.length = target.texts.length = target.wires.length = 0;

  const [usual, taken, box] = [usualSmd(session), contactNames(target), emptyBox()];
  for (const place of arrayPlaces({ sides, base, start, count, dx: dx * unit, dy: dy * unit })) {
    const [x, y] = [roundNm(place.x * MM), roundNm(place.y * MM)];
    target.smds.push({ ...usual, name: checkFreeContact(place.name, target, taken), x, y });
    for (const sign of [-1, 1]) {
      includePoint(box, roundNm(x + sign * usual.dx / 2), roundNm(y + sign * usual.dy / 2));
    }
  }

  const { x0, y0, x1, y1 } = padBox(box, SILK_GAP);
  const { settings: { size, ratio }, place: { line } } = session;
  const corners = [{ x: x0, y: y0 }, { x: x1, y: y0 }, { x: x1, y: y1 }, { x: x0, y: y1 }];
  for (const [i, from] of framed ? corners.entries() : []) {
    const to = corners[(i + 1) % 4];
    target.wires.push({ layer: LAYER.tPlace, from, to, width: SILK_WIDTH, curve: 0, line });
  }
  const label = { x: x0, size, ratio, rotation: 0, mirrored: false, spin: false, line };
  if (named) {
    const place = { y: y1 + SILK_GAP, align: "left", verticalAlign: "bottom" } as const;
    target.texts.push({ ...label, ...place, layer: LAYER.tNames, text: ">NAME" });
  }
  if (valued) {
    const place = { y: y0 - SILK_GAP, align: "left", verticalAlign: "top" } as const;
    target.texts.push({ ...label, ...place, layer: LAYER.tValues, text: ">VALUE" });
  }
}
