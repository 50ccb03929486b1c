import { RingMaker } from "../../../artwork/polygons.ts";
import type { Problem } from "../../../base/problem.ts";
import { isCopperName, type LayerName, layerNumber } from "../../../design/layer-name.ts";
import type { Signal } from "../../../design/signal.ts";
import type { BoardState } from "../../../design/state.ts";
import type { PolygonKit } from "../../../geometry/polygon-kit.ts";
import { IDENTITY, type Transform } from "../../../geometry/transform.ts";
import { Sheets } from "../../../plot/sheets.ts";
import { type SignalOf, spreadSignals } from "../../../plot/spread-signals.ts";
import { Ids, quote } from "./syntax.ts";

const TECHNICAL = { S: "SilkS", M: "Mask", P: "Paste", A: "Fab" } as const;

/** What holds items: the board, or a footprint with its own coordinates. */
export interface Holder {
  /** How KiCad's words for its drawings begin. */
  readonly prefix: "gr" | "fp";
  /** From the board's coordinates to its own. */
  readonly inward: Transform;
  readonly ids: Ids;
}

/** Gives a holder for one kind of the board's own items. */
export function onBoard(kind: string): Holder {
  return { prefix: "gr", inward: IDENTITY, ids: new Ids(kind) };
}

/** All that the writers of one file share. */
export class Writing {
  readonly board: BoardState;
  readonly kit: PolygonKit;
  readonly maker: RingMaker;
  readonly signalOf: SignalOf;
  /** Where single things are plotted, to learn what the plotter makes of them. */
  readonly trial: Sheets;
  readonly problems: Problem[] = [];
  /** The number of each net that has been written, by name. */
  readonly nets = new Map([["", 0]]);

  constructor(board: BoardState, kit: PolygonKit) {
    this.board = board;
    this.kit = kit;
    this.maker = new RingMaker(kit);
    this.signalOf = spreadSignals(board);
    this.trial = new Sheets(board);
    for (const signal of board.signals.values()) this.net(signal);
  }

  /** Gives the number of a signal's net. */
  net(signal: Signal | undefined): number {
    const name = signal?.name ?? "";
    if (!this.nets.has(name)) this.nets.set(name, this.nets.size);
    return this.nets.get(name)!;
  }

  /** Writes KiCad's name for a layer. */
  layer(name: LayerName): string {
    const number = layerNumber(name);
    if (!isCopperName(name)) {
      return quote(`${number === 1 ? "F" : "B"}.${TECHNICAL[name[0] as keyof typeof TECHNICAL]}`);
    }
    if (number === 1) return '"F.Cu"';
    return number === this.board.copperCount ? '"B.Cu"' : `"In${number - 1}.Cu"`;
  }
}
