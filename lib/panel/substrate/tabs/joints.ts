// The tabs of a panel so far, and what they join.
import { DisjointSets } from "../../../base/disjoint-sets.ts";
import { longerSide, overlap } from "../../../geometry/box.ts";
import { MM } from "../../../geometry/units.ts";
import type { Board, Body } from "../bodies.ts";
import type { Direction } from "./rays.ts";
import type { Tab } from "./tab.ts";

/** One tab this wide holds any board; so does one of half a small board's length. */
const WIDE_TAB = 10 * MM;

export class Joints {
  readonly tabs: Tab[] = [];
  readonly #bodies: Map<Body, { index: number; tabs: Tab[] }>;
  readonly #groups: DisjointSets;

  constructor(bodies: readonly Body[]) {
    this.#bodies = new Map(bodies.map((body, index) => [body, { index, tabs: [] }]));
    this.#groups = new DisjointSets(bodies.length);
  }

  /** Adds tabs, but for those that are there already, made from their other end. */
  add(tabs: readonly Tab[]): void {
    for (const tab of tabs) {
      const [board, other] = [this.#bodies.get(tab.board)!, this.#bodies.get(tab.other)!];
      const isTwin = ({ box, direction, width, middle }: Tab): boolean =>
        direction.axis === tab.direction.axis && overlap(box, tab.box) &&
        Math.abs(middle.position - tab.middle.position) + (tab.width - width) / 2 < MM / 10;
      if (board.tabs.some(isTwin)) continue;
      for (const list of [this.tabs, board.tabs, other.tabs]) list.push(tab);
      this.#groups.join(board.index, other.index);
    }
  }

  /** Gives the tabs that hold a body, whichever end they were made from. */
  of(body: Body): readonly Tab[] {
    return this.#bodies.get(body)!.tabs;
  }

  /** Gives the tabs on one side of a board. */
  on(board: Board, { axis, sign }: Direction): Tab[] {
    return this.of(board).filter((tab) =>
      tab.direction.axis === axis && (tab.direction.sign === sign) === (tab.board === board)
    );
  }

  /** Gives a number that bodies share if they hang together. */
  groupOf(body: Body): number {
    return this.#groups.find(this.#bodies.get(body)!.index);
  }

  /** Tells whether a board has more than one small tab, about which it would twist off. */
  holds(board: Board): boolean {
    const tabs = this.of(board);
    const wide = Math.min(WIDE_TAB, longerSide(board.box) / 2);
    return tabs.length > 1 || tabs.some(({ width }) => width >= wide);
  }
}
