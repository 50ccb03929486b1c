// Small KiCad boards for tests. KiCad's Y points down, so the board lies from y = -20 to 0.
import { readKicadBoard } from "../../../../lib/formats/kicad/board/read-board.ts";

export const EDGE = `(gr_rect (start 0 0) (end 30 20) (layer "Edge.Cuts") (width 0.1))`;

export function boardText(body, { version = 20241229, setup = "", edge = EDGE } = {}) {
  return `(kicad_pcb (version ${version}) (general (thickness 0.8)) (title_block (rev "B"))
(layers (0 "F.Cu" signal) (4 "In1.Cu" signal) (6 "In2.Cu" signal) (2 "B.Cu" signal))
(setup ${setup}) (net 0 "") (net 1 "GND") (net 2 "D{slash}P") (net 3 "D{slash}N") ${edge}
${body})`;
}

export function open(body, options = {}) {
  const project = options.project && { file: "a.kicad_pro", text: JSON.stringify(options.project) };
  return readKicadBoard(boardText(body, options), "a.kicad_pcb", project);
}

export function part(name, x, y, net, more = "") {
  return `(footprint "Lib:Pad" (layer "F.Cu") (at ${x} ${y}) ${more} (property "Reference" "${name}")
(pad "1" smd rect (at 0 0) (size 2 2) (layers "F.Cu" "F.Mask" "F.Paste") (net ${net})))`;
}

export function track(x0, y0, x1, y1, net) {
  return `(segment (start ${x0} ${y0}) (end ${x1} ${y1}) (width 0.2) (layer "F.Cu") (net ${net}))`;
}

export function box(x0, y0, x1, y1) {
  return `(pts (xy ${x0} ${y0}) (xy ${x1} ${y0}) (xy ${x1} ${y1}) (xy ${x0} ${y1}))`;
}

export function zone(more, { net = 1, layer = "F.Cu", polygon = box(2, 2, 12, 12) } = {}) {
  return `(zone (net ${net}) (layer "${layer}") (min_thickness 0.02) (filled_areas_thickness no)
${more} (polygon ${polygon}))`;
}

export function graphicsOn(stack, name) {
  return stack.layers.find((layer) => layer.name === name).graphics;
}
