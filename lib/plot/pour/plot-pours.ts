import { region } from "../../artwork/graphic.ts";
import type { Shape } from "../../artwork/shape.ts";
import type { Problem } from "../../base/problem.ts";
import type { CopperLayerName } from "../../design/layer-name.ts";
import { cutInContour } from "../../geometry/cut-in.ts";
import type { Path } from "../../geometry/path.ts";
import { loadPolygonKit, type PolygonKit } from "../../geometry/polygon-kit.ts";
import { ringsArea } from "../../geometry/ring.ts";
import { plotHole } from "../plot-holes.ts";
import type { Sheets } from "../sheets.ts";
import { fillPlan } from "./fill.ts";
import { hatch } from "./hatch.ts";
import { markJoined } from "./islands.ts";
import { type Filling, type Plan, planPours } from "./plan.ts";
import { indexPoured, Poured } from "./poured.ts";
import { keepSavedFills, neededBeside, savedFilling } from "./saved/keep.ts";
import { clearAround, placeStitches, type Stitch } from "./stitch.ts";
import { Surroundings } from "./surroundings.ts";

/** Gives the function that adds pours, and their vias, to sheets that hold all other copper. */
export async function startPourer(): Promise<(sheets: Sheets) => void> {
  const kit = await loadPolygonKit();
  return (sheets) => plotPours(sheets, kit);
}

function plotPours(sheets: Sheets, kit: PolygonKit): void {
  const around = new Surroundings(sheets, kit);
  const plans = planPours(around);
  const saved = keepSavedFills(around, plans);
  const fillings: Filling[] = [];
  const all: Poured[] = [];
  const needed = neededBeside(plans, saved);
  for (const plan of plans.filter((plan) => needed.has(plan))) {
    const paths = saved.get(plan);
    fillings.push(paths ? savedFilling(kit, plan, paths) : fillPlan(around, plan, fillings));
    all.push(new Poured(kit, fillings.at(-1)!));
  }
  const fresh = all.filter(({ plan }) => !saved.has(plan));

  const near = indexPoured(all);
  const places = placeStitches(around, all, near);
  markJoined(around, all, near);
  const stitches = places.filter(({ ties }) => ties[0].joined);
  clearAround(stitches);
  for (const poured of fresh) hatch(around, poured, stitches);

  const copper = new Map(saved);
  for (const poured of fresh) copper.set(poured.plan, contoursOf(poured));
  for (const layer of sheets.copper) {
    plotContours(sheets, layer, plans.filter((plan) => plan.layer === layer), copper);
  }
  const circles = new Map<number, Shape>();
  for (const { x, y, via, plan: { pour } } of stitches) {
    const hole = { ...via, at: { x, y }, travel: undefined, site: pour.site };
    plotHole(sheets, hole, pour.signal, circles);
    sheets.stitches.push({ ...hole, signal: pour.signal });
  }
  sheets.problems.push(...fresh.flatMap((poured) => faultOf(poured) ?? []));
  warnOfNoStitches(sheets, all, stitches);
}

function contoursOf({ plan: { pour }, patches }: Poured): Path[] {
  const least = pour.keepIslands ? pour.opened?.leastIsland ?? 0 : Infinity;
  return patches
    .filter(({ joined, outline, holes }) => joined || ringsArea([outline, ...holes]) >= least)
    .map((patch) => ({ points: cutInContour(patch) }));
}

function plotContours(
  sheets: Sheets,
  layer: CopperLayerName,
  plans: readonly Plan[],
  copper: ReadonlyMap<Plan, readonly Path[]>,
): void {
  const graphics = sheets.on(layer);
  // Pours go first, so that viewers which colour by object show pads and traces over them.
  const above = graphics.splice(0);
  for (const plan of plans) {
    const ink = sheets.ink("Conductor", sheets.net(plan.pour.signal));
    for (const path of copper.get(plan)!) {
      const graphic = region(path, ink);
      graphics.push(graphic);
      sheets.poured.push({ pour: plan.pour, layer, path });
      sheets.credit("pour", plan.pour.site, graphic, layer);
    }
  }
  for (const graphic of above) graphics.push(graphic);
}

function faultOf({ plan: { pour, layer, signal }, patches }: Poured): Problem | undefined {
  if (patches.some(({ joined }) => joined) || pour.opened?.teardrop) return undefined;
  if (signal === "" && patches.length > 0) return undefined;
  const fault = patches.length > 0
    ? `joins nothing of that signal, ${
      pour.keepIslands ? "and floats" : "and is left out"
    }; give it a pad or a via on ${layer}, or stitch it`
    : !pour.path && pour.board.outline.edges.length === 0
    ? "is empty, because the board has no edge; draw one, or give the pour points"
    : "is empty: it lies off the board, or other copper, pours and keep-outs leave it no room";
  const [x, y] = patches[0]?.outline ?? pour.path?.points ?? [];
  return {
    ...pour.site,
    severity: patches.length > 0 && pour.keepIslands ? "note" : "warning",
    message: `the pour of "${signal}" on ${layer} ${fault}`,
    position: x === undefined ? undefined : { x, y },
  };
}

function warnOfNoStitches(
  { problems }: Sheets,
  all: readonly Poured[],
  stitches: readonly Stitch[],
): void {
  const stitched = new Set(stitches.map(({ plan }) => plan.pour));
  for (const pour of new Set(all.map(({ plan }) => plan.pour))) {
    if (!pour.stitch || stitched.has(pour)) continue;
    const message = `the pour of "${pour.signal!.name}" got no stitching via; each needs ` +
      "connected pours of that signal on two layers, and room on all";
    problems.push({ ...pour.site, severity: "warning", message });
  }
}
