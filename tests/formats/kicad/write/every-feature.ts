import { Board, footprints } from "pegboard";

/** Makes a routed board that has all that a script can put on one. */
export function everyFeature() {
  const board = new Board({ name: "all", unit: "mm", copperLayers: 4, maskColor: "blue" });
  board.outline.polygon([{ x: 0, y: 0, radius: 2 }, [40, 0], { x: 40, y: 30, arc: 60 }, [0, 30]]);
  board.outline.cutout.circle(39, 15, 3);

  const hook = [[0.5, -1], [2, -1], { x: 2, y: 1, arc: 90 }, [1.4, 1], [1.4, -0.3], [0.5, -0.3]];
  const odd = board.defineType({
    name: 'lib:odd "pads": <1>',
    pins: [
      { name: 1, x: -6, y: 2, pad: { width: 2, height: 1, rotation: 20, maskMargin: 0.3 } },
      {
        name: 2,
        x: -3,
        y: 2,
        pad: { width: 2, height: 1, roundness: 40, maskMargin: 0.3, pasteMargin: -0.15 },
      },
      {
        name: 3,
        x: 0,
        y: 2,
        pad: { shape: "oval", width: 1, height: 2, maskMargin: 0, offset: [0.3, 0.2] },
      },
      { name: 4, x: 1, y: 2, pad: { points: hook, pasteMargin: -0.1, maskMargin: 0.2 } },
      { name: 5, x: 6, y: 2, pad: { width: 1, mask: false, paste: false }, farPad: { width: 1.5 } },
      {
        name: 6,
        x: -6,
        y: -2,
        hole: 0.8,
        pad: { width: 2.4, height: 1.4, offset: [0.4, 0.1], rotation: 10 },
      },
      {
        name: 7,
        x: -3,
        y: -2,
        hole: { width: 0.6, height: 1.4 },
        pad: { shape: "oval", width: 1.2, height: 2 },
      },
      { name: 8, x: 0, y: -2, hole: { width: 1.4, height: 0.5, rotation: 30 }, pad: { width: 2 } },
      {
        name: 9,
        x: 3,
        y: -2,
        hole: 0.7,
        pad: { width: 1.6 },
        innerPad: null,
        farPad: { shape: "oval", width: 2 },
      },
      { name: 10, x: 6, y: -2, hole: 0.6, pad: { points: [[-1, -0.7], [1, -0.7], [0, 1.3]] } },
      { x: -7.5, y: 0, hole: 1 },
      { name: 11, x: 8, y: 0, hole: 0.8, plated: false, pad: { shape: "oval", width: 1.6 } },
    ],
    figures: [
      { layer: "L1", points: [[-4, 0], { x: -1, y: 0, arc: 40 }], width: 0.2 },
      { layer: "M2", circle: { x: 1, y: 0, diameter: 0.8 }, filled: true },
      { layer: "P1", points: [[2, 0], [3, 0], [3, 0.5]], filled: true },
      { circle: { x: 4, y: 0, diameter: 1 } },
    ],
    courtyard: [[-9, -4], [9, -4], [9, 4], [-9, 4]],
  });
  board.newPart(odd, "X1", 11, 23, {
    rotation: 17,
    value: 'a "b" \\ (c)\nµ',
    fields: { MPN: ')"' },
  });
  board.newPart(odd, "X2", 29, 23, { rotation: 200, front: false, populate: false });
  board.newPart(footprints.header({ pins: 2 }), "J1", 4, 8);
  board.newPart(footprints.chip("0805"), "R1", 12, 10, { rotation: 45, value: "10k" });
  board.newPart(footprints.chip("0805"), "R2", 20, 10, { rotation: 90, front: false });
  board.signal("GND", "J1-2", "R2-2", "X1-7", "X1-10", "X2-8", "X2-6", "X1-4", "X1-9");
  board.signal('V"(+)\\', "J1-1", "R1-1").rules.clearance = 0.3;
  board.route("J1-1", "R1-1");
  board.route("R1-2", "R2-1", {
    through: [[15, 12, "L2"], [17, 12, "L4"]],
    via: { tented: false },
  });
  board.via(24, 12, { between: ["L1", "L2"], signal: "GND", tented: false });
  board.via(26, 12, { between: ["L2", "L3"], signal: "GND" });
  board.hole(3, 3, 2);
  board.hole(8, 3, 1, { pad: 2, signal: board.signal("GND") });
  board.slot(12, 2, 15, 4, 1);
  board.slot(18, 2, 18, 4, 0.8, { pad: 1.6, signal: board.signal("GND") });

  board.pen.width = 0.3;
  board.pen.moveTo(30, 13).arcAround(30, 12, 360).moveTo(33, 12).arcTo(34, 12, -270);
  board.pen.polygon([[7, 3], [10.5, 3], { x: 10.5, y: 6, arc: 45 }], { signal: "GND" });
  board.pen.polygon([[36, 2], [38, 2], [38, 4]]);
  board.pen.layer = "M1";
  board.pen.moveTo(22, 7).arcTo(26, 7, 100);
  board.text("Cu µ", 22, 2, { layer: "L1", size: 2 });
  board.text("back", 30, 6, { layer: "L4", rotation: 30 });
  board.text("mask", 30, 8, { layer: "M1" });
  board.text("two\nlines", 3, 13, { rotation: 10 });
  board.text("${SILK}~{x}", 10, 15);
  board.text("rear", 30, 15, { layer: "S2", align: "right", verticalAlign: "top", rotation: 20 });
  board.keepout([[31, 1], [35, 1], [35, 5], [31, 5]]);
  board.pour("GND", { layer: ["L1", "L4"], stitch: { pitch: 5 } });
  board.pour("GND", { layer: "L2", thermals: false });
  board.pour("GND", { layer: "L3", hatch: true, points: [[1, 1], [30, 1], [30, 16], [1, 16]] });
  return board;
}
