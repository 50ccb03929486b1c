import { Fill } from "../fill.ts";
import { checkCopperLayer, facesBack, isCopperName, type LayerName } from "../layer-name.ts";
import type { Keepout } from "../keepout.ts";
import { pegAt } from "../peg-at.ts";
import type { Pour } from "../pour.ts";
import { CopperArea } from "../pour-area.ts";
import { raw } from "../raw.ts";
import { disconnect } from "../signal-members.ts";
import type { Text } from "../text.ts";
import { Trace } from "../trace.ts";
import { setEnds, settleSignals } from "./rewire.ts";

/** Anything that can be put on another layer. */
export type Layered = Trace | Fill | Pour | Keepout | Text;

/** Puts something on another layer, where it lies. No via is added. */
export function changeLayer(item: Layered, layer: LayerName): void {
  const { board } = item[raw];
  if (item instanceof CopperArea) {
    item[raw].layers = [checkCopperLayer(layer, board.copperCount)];
  } else if (item instanceof Trace) {
    settleSignals([item]);
    setEnds(item, item[raw].ends.map((peg) => pegAt(board, layer, peg[raw].at)));
    if (!isCopperName(layer)) disconnect(item);
  } else if (item instanceof Fill) {
    item[raw].layer = layer;
    if (!isCopperName(layer)) disconnect(item);
  } else {
    const turns = facesBack(layer, board.copperCount) !== facesBack(item.layer, board.copperCount);
    const { pose } = item[raw];
    Object.assign(item[raw], { layer, pose: { ...pose, mirrored: pose.mirrored !== turns } });
  }
}
