import { visibleGraphics } from "../../artwork/drill-graphics.ts";
import { PLAIN_INK } from "../../artwork/graphic.ts";
import { isCopper, isDrillFile, type Layer } from "../../artwork/layer.ts";
import { graphicsToRings, ringsToRegions } from "../../artwork/polygons.ts";
import { isStack, type Stack } from "../../artwork/stack.ts";
import { PegboardError } from "../../base/problem.ts";
import { didYouMean, listNames } from "../../base/suggest.ts";
import { checkName, checkOptions, checkString, describe } from "../../base/validate.ts";
import { Board } from "../../design/board.ts";
import { Fill } from "../../design/fill.ts";
import { checkCopperLayer, checkLayer, OTHER_LAYERS } from "../../design/layer-name.ts";
import { raw } from "../../design/raw.ts";
import { Scale } from "../../design/scale.ts";
import { findSignal, Signal } from "../../design/signal.ts";
import { connect } from "../../design/signal-members.ts";
import { CHORD_TOLERANCE, type PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Ring } from "../../geometry/ring.ts";
import { strictlySimpleRings } from "../../geometry/simple-rings.ts";
import { snappedClip } from "../../geometry/snapped-clip.ts";
import { toStack } from "../to-stack.ts";
import { checkFill, readPaths, toRing } from "./read-paths.ts";
import { plainPoints, RESULT_OPTIONS, toResult } from "./result.ts";
import type {
  PolygonDrawOptions,
  PolygonLayerOptions,
  PolygonNode,
  PolygonPath,
  PolygonsLike,
} from "./types.ts";

/** Gives the ink of a layer as polygons, in a board's unit or for a stack in mm. */
export async function layerToPaths(
  kit: PolygonKit,
  source: Board | Stack,
  name: string | Layer,
  options: PolygonLayerOptions,
): Promise<PolygonPath[] | PolygonNode[]> {
  const scale = scaleOf(source, "fromLayer");
  const { tolerance } = checkOptions(options, ["tolerance", ...RESULT_OPTIONS], "fromLayer");
  const chord = tolerance === undefined ? CHORD_TOLERANCE : scale.size(tolerance, "tolerance");
  const stack = await toStack(source);
  // The empty layers on the back of a one-sided board are not plotted.
  const unplotted = source instanceof Board && OTHER_LAYERS.some((other) => other === name) &&
    !stack.layers.some((layer) => layer.name === name);
  const graphics = unplotted ? [] : visibleGraphics(findLayer(stack, name));
  return toResult(graphicsToRings(kit, graphics, chord), options, plainPoints(scale.factor));
}

/** Draws polygons on a board, as one fill for each island, or on a copy of a stack. */
export function drawPaths(
  kit: PolygonKit,
  target: Board | Stack,
  layer: string | Layer,
  given: PolygonsLike,
  options: PolygonDrawOptions,
): Fill[] | Stack {
  const scale = scaleOf(target, "draw");
  const { signal, fill = "non-zero" } = checkOptions(options, ["signal", "fill"], "draw");
  const paths = readPaths(given, "the polygons");
  for (const path of paths) for (const { x, y } of path) scale.xy(x, y);
  const operand = {
    rings: paths.map((p) => toRing(p, scale.factor)),
    fill: checkFill(fill, "fill"),
  };
  const rings = strictlySimpleRings(snappedClip(kit.clipper, "union", [operand]));
  return target instanceof Board
    ? drawOnBoard(kit, target, layer, rings, signal)
    : drawOnStack(kit, target, findLayer(target, layer), rings, signal);
}

function drawOnBoard(
  kit: PolygonKit,
  target: Board,
  name: unknown,
  rings: Ring[],
  signal: Signal | string | undefined,
): Fill[] {
  const { board, spacing, attributes } = target.pen[raw];
  const layer = (signal === undefined ? checkLayer : checkCopperLayer)(name, board.copperCount);
  const found = signal === undefined ? undefined : findSignal(board, signal);
  return ringsToRegions(kit, rings).map(({ path }) => {
    const fill = new Fill({ board, layer, path, spacing, attributes });
    if (found) connect(fill, found);
    return fill;
  });
}

function drawOnStack(
  kit: PolygonKit,
  stack: Stack,
  layer: Layer,
  rings: Ring[],
  signal: Signal | string | undefined,
): Stack {
  const pictured = layer.role !== "netlist" &&
    (layer.source?.format ?? "gerber").match(/gerber|rs/);
  if (isDrillFile(layer) || !pictured) {
    throw new PegboardError(`${layer.name} is not a Gerber layer, so it cannot hold polygons`);
  }
  if (signal !== undefined && !isCopper(layer)) {
    throw new PegboardError(`${layer.name} is not a copper layer, so it cannot carry a signal`);
  }
  const ink = signal === undefined ? PLAIN_INK : {
    clear: false,
    apertureAttributes: new Map([[".AperFunction", ["Conductor"]]]),
    attributes: new Map([
      [".N", [signal instanceof Signal ? signal.name : checkName(signal, "signal")]],
    ]),
  };
  const drawn = { ...layer, graphics: [...layer.graphics, ...ringsToRegions(kit, rings, ink)] };
  return { ...stack, layers: stack.layers.map((each) => each === layer ? drawn : each) };
}

function scaleOf(source: Board | Stack, what: string): Scale {
  if (source instanceof Board) return source[raw].scale;
  if (isStack(source)) return new Scale("mm");
  throw new PegboardError(`${what} takes a Board or a Stack first, not ${describe(source)}`);
}

/** Finds a layer by its name, or by a role that it alone has. */
function findLayer({ layers }: Stack, wanted: string | Layer): Layer {
  if (layers.includes(wanted as Layer)) return wanted as Layer;
  // A layer of an earlier copy of the stack stands for the one of its name.
  const name = checkString((wanted as Layer | undefined)?.name ?? wanted, "the layer");
  const named = layers.filter((layer) => layer.name === name);
  const found = named.length > 0 ? named : layers.filter(({ role }) => role === name);
  if (found.length === 1) return found[0];
  const names = (found.length > 0 ? found : layers).map((layer) => layer.name);
  if (found.length > 0) {
    throw new PegboardError(`"${name}" could be ${listNames(names, "or")}; give one of them`);
  }
  const hint = didYouMean(name, layers.flatMap(({ name, role }) => [name, role])) ||
    (names.length > 0 ? `; the layers are ${listNames(names, "and", 30)}` : "");
  throw new PegboardError(`there is no layer ${describe(name)}${hint}`);
}
