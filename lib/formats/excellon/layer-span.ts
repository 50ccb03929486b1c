import type { Layer } from "../../artwork/layer.ts";
import { copperLayers, createStack } from "../../artwork/stack.ts";
import { isFromAllegro, type Program } from "./program.ts";
import type { Report } from "./report.ts";
import { baseName, type SideFacts } from "./side-files.ts";

/** EAGLE calls the bottom layer 16 however many there are. */
const EAGLE_BOTTOM = 16;

/** Gives the copper layers that blind or buried holes run between. Through holes have none. */
export function findSpan(
  program: Program,
  sides: readonly SideFacts[],
  artwork: readonly Layer[],
  report: Report,
): Layer["span"] {
  const copper = copperLayers(createStack("", { layers: artwork }));
  const count = copper.length;

  function partial(ends: readonly number[] | undefined, surely = false): Layer["span"] {
    if (!ends?.every((end) => Number.isInteger(end) && end >= 1 && end < 100)) return undefined;
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    return from < to && (surely || from > 1 || to < count) ? [from, to] : undefined;
  }

  const stated = program.attributes.get(".FileFunction");
  if (stated && stated.length >= 3) {
    if (/PTH/.test(stated[3] ?? "")) return undefined;
    return partial([Number(stated[1]), Number(stated[2])], /Blind|Buried/.test(stated[3] ?? ""));
  }
  const extensions = sides.find((side) => side.layers)?.layers;
  if (extensions) {
    return partial(
      extensions.map((extension) =>
        copper.findIndex(({ name }) => name.toLowerCase().endsWith(`.${extension}`)) + 1
      ),
    );
  }
  const span = partial(endsInName(program, count));
  if (span) {
    report.note(`by its name, the holes run only from copper layer ${span[0]} to ${span[1]}`);
  }
  return span;
}

// Two numbers alone may be a version, so each pattern needs a sign of its CAD tool.
function endsInName(program: Program, count: number): number[] | undefined {
  if (program.comments.some((text) => /layers TOP (and|to) BOTTOM/i.test(text))) return undefined;
  const stem = baseName(program.file).toLowerCase().replace(/\.[^.]*$/, "");
  const kicad = /-(front|in\d+|inner\d+)-(back|in\d+|inner\d+)$/.exec(stem);
  if (kicad) {
    return kicad.slice(1).map((end) =>
      end === "front" ? 1 : end === "back" ? count : Number(end.replace(/\D+/, "")) + 1
    );
  }
  const eagle = /^drills?_(\d+)_(\d+)$/.exec(stem);
  if (eagle) {
    return eagle.slice(1).map(Number).map((end) => end > count ? count - EAGLE_BOTTOM + end : end);
  }
  const numbered = /(?:^|[-_ .])l(\d+)[-_]l(\d+)(?:$|[-_ .])/.exec(stem) ??
    (isFromAllegro(program) ? /[-_](\d+)-(\d+)(?:-np)?$/.exec(stem) : undefined);
  return numbered?.slice(1).map(Number);
}
