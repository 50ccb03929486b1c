import { type FlatGraphic, stroke } from "../../artwork/graphic.ts";
import { createLayer, isCopper, type Layer } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import { boxOf, EDGE_TOLERANCE } from "../../artwork/transform/clears.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { listNames } from "../../base/suggest.ts";
import { emptyBox, includePath, longerSide } from "../../geometry/box.ts";
import { indexPoints } from "../../geometry/box-index.ts";
import { flattenPath, type Path } from "../../geometry/path.ts";
import type { PolygonKit } from "../../geometry/polygon-kit.ts";
import type { Point } from "../../geometry/transform.ts";
import { MM, roundNm } from "../../geometry/units.ts";
import type { Design } from "../plan.ts";
import { InkClipper } from "./clip-ink.ts";
import { boardEdge } from "./edge.ts";
import { Ground } from "./ground.ts";
import { boxPath, overhangingParts, overhangsInSilk } from "./overhangs.ts";
import { sortHoles } from "./sort-holes.ts";

/** Copper that is larger than this around a castellation is a pour or a trace, and not its pad. */
const LARGEST_PAD = 6 * MM;
/** The centre of a connector may lie this far off the board. */
const PART_REACH = 10 * MM;
const PAD_REACH = 1 * MM;

/** Readies a stack for a panel. The design's problems are the stack's, and what was left out. */
export function makeDesign(kit: PolygonKit, stack: Stack): Design {
  const problems = [...stack.problems];
  const piece = boardEdge(stack, problems);
  const ground = new Ground(flattenPath(piece.outer, EDGE_TOLERANCE).slice(0, -2).map(roundNm));
  const holes = sortHoles(kit, ground, stack.layers, problems);
  refuseStrayDrills(stack, holes.layers);
  const protrusions = [...holes.crossing];
  const castellationsIn = indexPoints(holes.castellations);
  // Half a pad would tear off when the mill cuts through its hole.
  const isCastellated = (graphic: FlatGraphic): boolean => {
    const box = boxOf(graphic);
    const stays = !graphic.clear && longerSide(box) <= LARGEST_PAD &&
      castellationsIn(box).length > 0;
    if (stays) protrusions.push(boxPath(box));
    return stays;
  };

  const clipper = new InkClipper(kit, ground);
  const [cut, guessed]: [string[], Path[]] = [[], []];
  const images = stack.layers.filter(isImage).map((layer): Layer => {
    const hasPads = isCopper(layer) || layer.role.endsWith(" mask");
    const { graphics, strays } = clipper.clip(layer.graphics, (g) => hasPads && isCastellated(g));
    if (strays.length > 0) cut.push(layer.name);
    if (layer.role.endsWith(" silk")) guessed.push(...overhangsInSilk(ground, strays));
    return { ...layer, graphics, holes: [], slots: [] };
  });
  if (cut.length > 0) {
    const message = `ink beyond the edge of ${stack.name} was cut away on ${
      listNames(cut, "and", 4)
    }`;
    problems.push({ severity: "note", message });
  }
  problems.push(...tellOfLeftOut(stack));

  const placements = onBoard(
    stack.placements,
    ground,
    PART_REACH,
    `parts of ${stack.name}`,
    problems,
  );
  const points = onBoard(
    stack.testPoints,
    ground,
    PAD_REACH,
    `test points of ${stack.name}`,
    problems,
  );
  const bodies = overhangingParts(ground, placements).map(({ body }) => body!);
  const knowsBodies = placements.length > 0 &&
    placements.every(({ body, mount }) => body || mount === "none");
  const contours = [piece.outer, ...piece.cutouts].map((path) => stroke(path, 0));
  const layers = [
    ...images,
    createLayer("outline", "outline", { graphics: contours }),
    ...holes.layers,
    ...stack.layers.filter(({ source }) => source?.job),
  ];
  return {
    stack: { ...stack, layers, placements, testPoints: points, problems },
    piece,
    box: includePath(emptyBox(), piece.outer),
    overhangs: [...bodies, ...knowsBodies ? [] : guessed, ...protrusions],
    protrusions,
  };
}

/** Tells whether a layer is copper, mask, silk or paste. */
export function isImage({ role }: Layer): boolean {
  return / (copper|mask|silk|paste)$/.test(role);
}

// Leaving out most of the holes would give a panel of useless boards.
function refuseStrayDrills(stack: Stack, kept: readonly Layer[]): void {
  const count = (layers: readonly Layer[]): number =>
    layers.reduce((sum, { holes }) => sum + holes.length, 0);
  const [all, lost] = [count(stack.layers), count(stack.layers) - count(kept)];
  if (lost <= 4 || lost <= all / 2) return;
  throw new PegboardError(
    `${lost} of the ${all} holes of ${stack.name} lie outside its outline, so the drill files ` +
      "and the outline do not line up; export them from one origin, or correct the reading with " +
      "--drill-format or --role",
  );
}

function tellOfLeftOut({ name, layers }: Stack): Problem[] {
  const drawings = layers.filter((layer) =>
    layer.graphics.length > 0 && ["other", "drill"].includes(layer.role)
  ).map(({ name }) => name);
  const problems: Problem[] = [];
  if (drawings.length > 0) {
    const message = `drawings are left out of the panel: ${listNames(drawings, "and", 6)} ` +
      "(--role FILE=ROLE keeps one that is a layer of the board)";
    problems.push({ severity: "note", message });
  }
  if (layers.some(({ source }) => source?.bom)) {
    const message =
      `the panel's bill of materials lists only the parts of ${name} that have a placement`;
    problems.push({ severity: "warning", message });
  }
  return problems;
}

/** Leaves out what lies off the board, or all if most does, as then the origin is another. */
function onBoard<T extends Point>(
  all: readonly T[],
  ground: Ground,
  reach: number,
  what: string,
  problems: Problem[],
): readonly T[] {
  const kept = all.filter((point) => ground.holds(point) || ground.passesNear(point, reach));
  if (kept.length === all.length) return all;
  const isShifted = kept.length < all.length / 2;
  const message =
    `${all.length - kept.length} of the ${all.length} ${what} lie off the board, so ` +
    (isShifted
      ? "all are left out of the panel; export them from the same origin as the artwork"
      : "those are left out of the panel");
  problems.push({ severity: "warning", message });
  return isShifted ? [] : kept;
}
