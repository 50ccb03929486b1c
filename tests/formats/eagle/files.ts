// Tiny EAGLE files, and measures of what is plotted from them in millimetres.
import { graphicsBox } from "../../../lib/artwork/bounds.ts";
import { graphicsToRings } from "../../../lib/artwork/polygons.ts";
import { readEagleBoard } from "../../../lib/formats/eagle/board/read-board.ts";
import { containsPoint } from "../../../lib/geometry/measure.ts";
import { loadPolygonKit } from "../../../lib/geometry/polygon-kit.ts";
import { toStack } from "../../../mod.ts";

export const wire = (x1, y1, x2, y2, layer, width = 0, more = "") =>
  `<wire x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" width="${width}" layer="${layer}" ${more}/>\n`;
export const frame = (x0, y0, x1, y1, layer = 20) =>
  wire(x0, y0, x1, y0, layer) + wire(x1, y1, x1, y0, layer) + wire(x1, y1, x0, y1, layer) +
  wire(x0, y1, x0, y0, layer);
export const polygon = (x0, y0, x1, y1, attributes) =>
  `<polygon ${attributes}><vertex x="${x0}" y="${y0}"/><vertex x="${x1}" y="${y0}"/>` +
  `<vertex x="${x1}" y="${y1}"/><vertex x="${x0}" y="${y1}"/></polygon>\n`;
export const element = (name, x, y, more = "", inside = "") =>
  `<element name="${name}" library="l" package="P" value="10k" x="${x}" y="${y}" ${more}>` +
  `${inside}</element>\n`;

/** Writes a 20 mm board. `pack` is the inside of the package P, which U1 at (10, 10) has. */
export function boardText({
  edge = frame(0, 0, 20, 20),
  plain = "",
  pack = "",
  elements = pack ? element("U1", 10, 10) : "",
  signals = "",
  rules = {},
  more = "",
} = {}) {
  const params = Object.entries(rules).map(([name, value]) =>
    `<param name="${name}" value="${value}"/>\n`
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE eagle SYSTEM "eagle.dtd">
<eagle version="9.6.2"><drawing><board>
<plain>${plain}
${edge}</plain>
<libraries><library name="l"><packages><package name="P">
${pack}
</package></packages></library></libraries>
${more}<designrules name="d">${params.join("")}</designrules>
<elements>${elements}</elements>
<signals>${signals}</signals>
</board></drawing></eagle>
`;
}

export const readText = (text) => readEagleBoard(new TextEncoder().encode(text), "t.brd");
export const boardOf = (parts) => readText(boardText(parts));

/** Plots a board, or the parts of one, and gives ways to measure it. */
export async function plot(given) {
  const board = given.newPart ? given : boardOf(given);
  const [stack, kit] = [await toStack(board), await loadPolygonKit()];
  const layer = (name) => stack.layers.find((each) => each.name === name);
  const mm = (nm) => Math.round(nm / 100) / 1e4 + 0;
  const box = (name) => {
    const { x0, y0, x1, y1 } = graphicsBox(layer(name).graphics);
    return [x0, y0, x1, y1].map(mm);
  };
  return {
    board,
    stack,
    layer,
    box,
    size: (name) => [0, 1].map((axis) => mm((box(name)[axis + 2] - box(name)[axis]) * 1e6)),
    inked: (name, x, y) =>
      graphicsToRings(kit, layer(name).graphics)
            .filter((ring) => containsPoint(ring, x * 1e6, y * 1e6)).length % 2 === 1,
    warnings: stack.problems.filter(({ severity }) => severity === "warning"),
  };
}
