import { isCopperName } from "../../../design/layer-name.ts";
import { raw } from "../../../design/raw.ts";
import type { Trace } from "../../../design/trace.ts";
import { addEdge } from "../../../design/vertices.ts";
import type { Path } from "../../../geometry/path.ts";
import { formatMm } from "../../../geometry/units.ts";
import { drawStroke, piecesOf } from "./drawings.ts";
import { onBoard, type Writing } from "./writing.ts";

/** Gives the centre line of a trace. */
export function pathOfTrace({ trial: { paths } }: Writing, trace: Trace): Path {
  const [from, to] = trace[raw].ends.map((peg) => peg[raw].at);
  addEdge(paths.moveTo(from.x, from.y), from, to, trace[raw].arc);
  return paths.finish();
}

/** Writes the traces: as tracks on copper, and as drawings elsewhere. */
export function writeTraces(writing: Writing): string[] {
  const holder = onBoard("traces");
  return [...writing.board.traces].flatMap((trace) => {
    const [path, layer] = [pathOfTrace(writing, trace), writing.layer(trace.layer)];
    const { width } = trace[raw];
    if (!isCopperName(trace.layer)) return drawStroke(holder, path, width, layer);
    const net = writing.net(writing.signalOf(trace));
    return piecesOf(path).map(({ curved, points }) =>
      `(${curved ? "arc" : "segment"} ${points} (width ${formatMm(width)}) (layer ${layer}) ` +
      `(net ${net}) ${holder.ids.stamp()})`
    );
  });
}
