import type { LayerName } from "../../design/layer-name.ts";
import type { Part } from "../../design/part.ts";
import type { Pin } from "../../design/pin.ts";
import { raw } from "../../design/raw.ts";
import type { BoardState } from "../../design/state.ts";
import { MM } from "../../geometry/units.ts";
import type { Design, Node, OsmondLayer } from "./design.ts";
import type { TypeStyle } from "./make-type.ts";
import type { Report } from "../../base/report.ts";

/** One text on its way onto a board. */
export interface Loading {
  readonly state: BoardState;
  readonly design: Design;
  readonly report: Report;
  readonly style: TypeStyle;
  /** The parts by their names in the text, where several may share one. */
  readonly parts: Map<string, Part[]>;
}

/** How far the position that the text states for a pin may be from where its part puts it. */
const PIN_TOLERANCE = 0.01 * MM;

/** Gives the board's name for one of Osmond's layers, if the board has that layer. */
export function layerName(loading: Loading, { kind, number }: OsmondLayer): LayerName | undefined {
  const { copperCount } = loading.state;
  const bottom = kind === "L" && number > 1 && number === loading.design.settings.layers?.count;
  if (number > (kind === "L" ? copperCount : 2)) return undefined;
  return `${kind}${bottom ? copperCount : number}` as LayerName;
}

/** Finds the pins that a name such as `R1-2` may mean. */
export function pinsNamed({ parts, state }: Loading, fullName: string): Pin[] {
  let waiting: [Part, string] | undefined;
  // Both names may hold hyphens of their own.
  for (let at = fullName.indexOf("-"); at >= 0; at = fullName.indexOf("-", at + 1)) {
    const [partName, name] = [fullName.slice(0, at), fullName.slice(at + 1)];
    const owners = parts.get(partName) ?? [state.parts.get(partName)];
    const pins = owners.flatMap((part) => part?.[raw].pinsByName.get(name) ?? []);
    if (pins.length > 0) return pins;
    if (owners[0]?.[raw].awaitsType && name.trim() !== "") waiting = [owners[0], name];
  }
  return waiting ? [waiting[0].pin(waiting[1])] : [];
}

/** Finds the pin that a node names, and warns unless it is where the node says. */
export function pinAt(loading: Loading, node: Node): Pin | undefined {
  const { pin: name = "", x, y, line } = node;
  const placed = pinsNamed(loading, name).filter((pin) => !pin.part.deferred);
  const found = placed.find((pin) =>
    Math.hypot(pin[raw].at.x - x, pin[raw].at.y - y) <= PIN_TOLERANCE
  );
  if (found) return found;
  const [message, kind] = placed.length > 0
    ? [`pin ${name} is not where this line puts it, so its part may be misplaced`, "pin elsewhere"]
    : [`there is no placed pin "${name}" to attach this to`, "pin missing"];
  loading.report.warn(line, message, kind);
  return undefined;
}
