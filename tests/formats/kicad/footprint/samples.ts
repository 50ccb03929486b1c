// Footprints that KiCad 6 loads, which between them use every kind of pad and graphic.

const SMD = '(layers "F.Cu" "F.Paste" "F.Mask")';
const THROUGH = "(layers *.Cu *.Mask)";

/** Wraps items in a footprint of a file version; KiCad 6's by default. */
export function footprint(items, version = 20211014) {
  return `(footprint "sample" (version ${version}) (generator pcbnew) (layer "F.Cu")\n${items})\n`;
}

const SHAPES = `
(pad "1" smd circle (at -6 -6) (size 2 1) ${SMD})
(pad "2" smd rect (at -3 -6 20) (size 2 1.2) ${SMD})
(pad "3" smd oval (at 0 -6 110) (size 2.4 1.2) ${SMD})
(pad "4" smd roundrect (at 3 -6 45) (size 2.2 1.6) ${SMD} (roundrect_rratio 0.3))
(pad "5" smd roundrect (at 6 -6 10) (size 2.2 1.8) ${SMD} (roundrect_rratio 0.2)
  (chamfer_ratio 0.4) (chamfer top_left bottom_left))
(pad "6" smd roundrect (at -6 -3) (size 2 2) ${SMD} (roundrect_rratio 0)
  (chamfer_ratio 0.5) (chamfer top_right))
(pad "7" smd trapezoid (at -3 -3 15) (size 2 1.4) (rect_delta 0.8 0) ${SMD})
(pad "8" smd trapezoid (at 0 -3) (size 1.6 1.6) (rect_delta 0 -0.7) ${SMD})
(pad "8" smd rect (at 3 -3 30) (size 1.5 1) (drill (offset 0.5 0.3)) (layers "B.Cu" "B.Paste" "B.Mask"))
(pad "9" connect rect (at 6 -3) (size 1 2) (layers "F.Cu" "F.Mask"))
(pad "10" thru_hole oval (at -6 0 25) (size 2.6 1.6) (drill 0.8 (offset 0.4 -0.2)) ${THROUGH})
(pad "11" thru_hole rect (at -3 0 70) (size 1.6 2.4) (drill oval 0.6 1.5) ${THROUGH})
(pad "" np_thru_hole circle (at 0 0) (size 1.5 1.5) (drill 1.5) ${THROUGH})
(pad "" np_thru_hole oval (at 3 0 40) (size 2 1) (drill oval 2 1) ${THROUGH})
(pad "" np_thru_hole circle (at 6 0) (size 2 2) (drill 1) (layers F&B.Cu *.Mask))
(pad "" smd roundrect (at -6 3 12) (size 2 1) (layers "F.Paste") (roundrect_rratio 0.25))
(pad "" smd rect (at -3 3) (size 2 1) (layers "B.Mask" "F.SilkS"))
(pad "12" smd rect (at 0 3) (size 1 2) (layers "F.Cu" "B.Mask"))
(pad "13" thru_hole circle (at 3 3) (size 1.8 1.8) (drill 0.9) ${THROUGH}
  (remove_unused_layers) (keep_end_layers))
(pad "14" thru_hole circle (at 6 3) (size 1.8 1.8) (drill 0.9) (layers *.Cu "F.Mask" "F.Paste")
  (solder_mask_margin 0.3) (solder_paste_margin -0.2))
(pad "15" smd custom (at -4 6 20) (size 1 0.8) ${SMD} (options (clearance outline) (anchor rect))
  (primitives
    (gr_poly (pts (xy 0 0) (xy 2 -1) (xy 1.4 0) (xy 2 0.8)) (width 0.3) (fill yes))
    (gr_line (start 0 0) (end -1.5 1) (width 0.6))
    (gr_arc (start -1.5 1) (mid -2.2 0) (end -1.5 -1) (width 0.5))))
(pad "16" smd custom (at 1 6) (size 0.6 0.6) ${SMD}
  (options (clearance outline) (anchor circle))
  (primitives
    (gr_circle (center 0.9 0) (end 1.8 0) (width 0.6) (fill none))
    (gr_rect (start -1.4 -0.9) (end -0.1 0.2) (width 0) (fill yes))))
(pad "17" smd custom (at 4.5 6 180) (size 0.8 0.8) ${SMD} (options (clearance outline) (anchor circle))
  (primitives (gr_curve (pts (xy 0 0) (xy -1 -2) (xy -1.5 2) (xy -2.5 0)) (width 0.5))))`;

const GRAPHICS = ["F.Cu", "B.SilkS", "F.Mask", "B.Paste"].map((name, row) => {
  const [y, layer] = [row * 3.5 - 6, `(layer "${name}")`];
  return `
(fp_line (start -7 ${y}) (end -5.5 ${y + 2}) ${layer} (width 0.3))
(fp_arc (start -4 ${y}) (mid -3 ${y + 1}) (end -5 ${y + 1}) ${layer} (width 0.2))
(fp_circle (center -1.5 ${y + 1}) (end -0.7 ${y + 1}) ${layer} (width 0.2) (fill ${
    row % 2 ? "solid" : "none"
  }))
(fp_rect (start 0 ${y}) (end 1.5 ${y + 2}) ${layer} (width 0.2) (fill ${
    row % 2 ? "none" : "solid"
  }))
(fp_poly (pts (xy 2 ${y}) (xy 4 ${y + 0.5}) (xy 3 ${y + 1}) (xy 2.5 ${
    y + 2
  })) ${layer} (width 0.15) (fill solid))
(fp_curve (pts (xy 5 ${y}) (xy 8 ${y}) (xy 4 ${y + 2}) (xy 7 ${y + 2})) ${layer} (width 0.2))`;
}).join("");

export const SAMPLES = {
  shapes: footprint(SHAPES),
  margins: footprint(
    `(solder_mask_margin -0.1) (solder_paste_margin -0.03) (solder_paste_ratio -0.1)${SHAPES}`,
  ),
  graphics: footprint(
    `${GRAPHICS}\n(fp_line (start -7 7) (end 7 7.5) (layer "Edge.Cuts") (width 0.1))`,
  ),
  old: `# Made by a script
(module old (layer F.Cu) (tedit 5A02FF57)
(fp_text reference REF** (at 0 -3) (layer F.SilkS) (effects (font (size 1 1) (thickness 0.15))))
(fp_arc (start 0 0) (end 5 1) (angle 100) (layer F.SilkS) (width 0.3))
(fp_arc (start 0 0) (end 6 -1) (angle -250) (layer F.Cu) (width 0.3))
(fp_poly (pts (xy 0 0) (xy 2 0) (xy 0 3)) (layer F.Mask) (width 0))
(pad 1 thru_hole rect (at -2 -2 30) (size 2 1.5) (drill 0.7) (layers *.Cu *.Mask F.SilkS))
(pad 2 smd custom (at 2 -2) (size 1 1) (layers F.Cu F.Mask) (options (clearance outline) (anchor rect))
  (primitives (gr_arc (start 0 1) (end 0 0) (angle 120) (width 0.4))
    (gr_circle (center -1 0) (end -0.3 0) (width 0)))))`,
};
