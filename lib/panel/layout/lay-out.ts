import type { Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { type Box, emptyBox, includeBox, includePath } from "../../geometry/box.ts";
import { compose, translation } from "../../geometry/transform.ts";
import { formatMm, MM } from "../../geometry/units.ts";
import type { Design, Layout } from "../plan.ts";
import { type Grid, layGrid } from "./grid.ts";
import { type LayoutSettings, LONGEST_SIDE_MM, type Pair } from "./options.ts";
import { arrangementOf, type Order } from "./orders.ts";
import { pack } from "./pack.ts";
import { copiesAt, spotsBox, turn } from "./spot.ts";

/** What the cuts and the frame ask of a layout. */
export interface Surroundings {
  /** The gap between boards unless one is given. */
  readonly gap: number;
  readonly margins: Readonly<Record<"left" | "right" | "top" | "bottom", number>>;
  /** Whether the boards are parted by V-cuts. */
  readonly scored: boolean;
}

/** Between a hole on one board's edge and the next board. */
const HOLE_ROOM = 0.5 * MM;

/** Places the boards, so that the corner of the frame around them lies at the origin. */
export function layOut(
  orders: readonly Order[],
  designs: ReadonlyMap<Stack, Design>,
  settings: LayoutSettings,
  { margins, scored, gap: usual }: Surroundings,
): Layout {
  const { size } = settings;
  const frame: Pair = [margins.left + margins.right, margins.top + margins.bottom];
  const room = size && [size[0] - frame[0], size[1] - frame[1]] as const;
  const needed = scored ? usual : Math.max(usual, ...[...designs.values()].map(roomForHoles));
  const gap = settings.gap ?? [needed, needed];

  const arrangement = arrangementOf(orders, settings);

  function arrange(): Grid {
    if (arrangement === "grid") {
      return layGrid(designs.get(orders[0].stack)!, orders[0].rotate, settings, gap, room);
    }
    const items = orders.flatMap(({ stack, rotate, quantity = 1 }) => {
      const turns = rotate === undefined ? [0, 90] : [rotate];
      const item = turns.map((degrees) => turn(designs.get(stack)!, degrees));
      return Array.from({ length: quantity }, () => item);
    });
    const spots = arrangement === "packed"
      ? pack(items, { gap, frame, room, scored })
      : orders.map(({ at }, i) => ({ turned: items[i][0], x: at![0], y: at![1] }));
    return { spots, backbones: [] };
  }

  const { spots, backbones } = arrange();
  const { x0, y0, x1, y1 } = spotsBox(spots);
  const outer: Pair = [x1 - x0 + frame[0], y1 - y0 + frame[1]];
  refuseTooLarge(outer, size, spots.length);
  // Packed boards can leave most of the size empty, and nobody wants to pay for that as frame.
  const sheet = arrangement === "grid" ? size : undefined;
  const [spareX, spareY] = outer.map((side, i) => sheet ? Math.floor((sheet[i] - side) / 2) : 0);
  return {
    ...moveLayout(
      { copies: copiesAt(spots), backbones },
      margins.left + spareX - x0,
      margins.bottom + spareY - y0,
    ),
    ...sheet && { sheet: { x0: 0, y0: 0, x1: sheet[0], y1: sheet[1] } },
  };
}

/** Moves all of a layout. */
export function moveLayout({ copies, backbones, sheet }: Layout, dx: number, dy: number): Layout {
  const move = (box: Box): Box => includeBox(emptyBox(), box, dx, dy);
  return {
    copies: copies.map((copy) => ({
      ...copy,
      transform: compose(copy.transform, translation(dx, dy)),
      box: move(copy.box),
    })),
    backbones: backbones.map(move),
    ...sheet && { sheet: move(sheet) },
  };
}

function roomForHoles({ protrusions, box }: Design): number {
  const all = protrusions.reduce((around, path) => includePath(around, path), { ...box });
  const reach = Math.max(box.x0 - all.x0, box.y0 - all.y0, all.x1 - box.x1, all.y1 - box.y1);
  // The neighbour's holes reach as far from the other side.
  return reach > 0 ? Math.ceil(2 * reach + HOLE_ROOM) : 0;
}

function refuseTooLarge(outer: Pair, size: Pair | undefined, count: number): void {
  const most = size ?? [LONGEST_SIDE_MM * MM, LONGEST_SIDE_MM * MM];
  if (outer[0] <= most[0] && outer[1] <= most[1]) return;
  const words = (sides: readonly number[]): string =>
    `${sides.map((side) => formatMm(side, 2)).join(" × ")} mm`;
  const ways = [size && "a larger size", count > 1 && "fewer boards", "a narrower frame"];
  throw new PegboardError(
    `${count > 1 ? `${count} boards need` : "one board needs"} ${words(outer)} with the frame, ` +
      `but the panel may be at most ${words(most)}; ask for ${ways.filter(Boolean).join(" or ")}`,
  );
}
