import assert, { deepEqual as eq } from "node:assert/strict";
import { join } from "node:path";
import { viewScene as sceneOf } from "../../lib/fab/view-scene.ts";
import { plotBoard } from "../../lib/plot/plot-board.ts";
import { describeView } from "../../lib/plot/view/describe-view.ts";
import * as pegboard from "../../mod.ts";
import { ROOT, SHARED, testNeeding } from "../support/needs.ts";
import { runOk, scratch } from "../support/run.ts";
import { AXIAL, CHIP, sample, segments, xy } from "./sample.ts";

const RED = [1, 0, 0];
const near = (a, b, within = 1e-5) => assert.ok(Math.abs(a - b) <= within, `${a} is not ${b}`);
const same = (a, b) => eq(a.map((item, i) => item === b[i]), b.map(() => true));
const lengthOf = (board) => board.traces.reduce((sum, trace) => sum + trace.length, 0);
const holesOf = async (board) =>
  (await pegboard.toStack(board)).layers.flatMap((layer) => layer.holes);
const viewScene = (board, stack = plotBoard(board)) => sceneOf(stack, describeView(board, stack));
const drawnIn = (board, color) =>
  viewScene(board).layers.filter((layer) => `${layer.color}` === `${color}`).flatMap((layer) =>
    layer.graphics
  );

async function printed(expression, ...args) {
  using folder = scratch({
    "main.ts": `import * as pegboard from "pegboard"; console.log(${expression});`,
  });
  const config = ["--config", join(ROOT, "deno.json")];
  const { stdout } = await runOk(Deno.execPath(), [
    "run",
    ...config,
    folder.path("main.ts"),
    ...args,
  ]);
  return stdout.trim().replace(folder.dir, "FOLDER");
}

const CASES = {
  "mil_scale": ({ board, r1 }) => {
    board.unit = "mil";
    near(r1.x, 10 / 0.0254);
  },
  "inch_scale": ({ board, r1 }) => {
    board.unit = "inch";
    near(r1.x, 10 / 25.4);
  },
  "mm_scale": ({ board, r1 }) => {
    board.unit = "mil";
    r1.move(1000, 0);
    board.unit = "mm";
    eq(r1.x, 35.4);
  },
  "mil": ({ board, pen }) => {
    board.unit = "inch";
    pen.width = board.mil;
    board.unit = "mm";
    eq(pen.width, 0.0254);
  },
  "mm": ({ board, pen }) => {
    board.unit = "inch";
    pen.width = board.mm;
    board.unit = "mm";
    eq(pen.width, 1);
  },
  "inch": ({ board, pen }) => {
    board.unit = "inch";
    pen.width = board.inch;
    board.unit = "mm";
    eq(pen.width, 25.4);
  },
  "grid": ({ board }) => {
    board.grid.setSpacing(2, 5);
    eq(xy(board.grid.snap(3.1, 7)), [4, 5]);
  },
  "xgrid": ({ board }) => {
    board.grid.x = 3;
    eq(xy(board.grid), [3, 1]);
  },
  "ygrid": ({ board }) => {
    board.grid.y = 3;
    eq(xy(board.grid), [1, 3]);
  },
  "grid_origin": ({ board }) => eq(xy(board.grid.origin), [0, 0]),
  "set_grid_origin": ({ board }) => {
    board.grid.origin = [0.25, 0.5];
    eq(xy(board.grid.snap(2, 2.1)), [2.25, 2.5]);
  },
  "set_major_grid": ({ board, view }) => {
    view.majorGrid = true;
    eq(drawnIn(board, view.colors.metricGrid).length, 5 + 4);
  },
  "set_minor_grid": ({ board, view }) => {
    view.minorGrid = true;
    eq(drawnIn(board, view.colors.metricGrid).length, 45 + 35);
  },
  "set_layer": ({ board, pen, view }) => {
    view.currentLayer = "L2";
    pen.drawBy(1, 0);
    eq(board.traces[0].layer, "L2");
  },
  "set_silk_layer": ({ board, pen, view }) => {
    view.currentLayer = "S2";
    pen.drawBy(1, 0);
    eq(board.traces[0].layer, "S2");
  },
  "set_aux_layer": ({ board, pen, view }) => {
    view.currentLayer = "A1";
    pen.drawBy(1, 0);
    eq(board.traces[0].layer, "A1");
  },
  "set_mask_layer": ({ board, pen, view }) => {
    view.currentLayer = "M1";
    pen.drawBy(1, 0);
    eq(board.traces[0].layer, "M1");
  },
  "get_layer": ({ pen, view }) => {
    pen.layer = "S1";
    eq(view.currentLayer, "S1");
  },
  "set_view_zoom": ({ board, view }) => {
    view.zoom = 2;
    eq(viewScene(board).window, { x0: 9e6, y0: 6.5e6, x1: 31e6, y1: 23.5e6 });
  },
  "set_view_center": ({ board, view }) => {
    view.center = [0, 0];
    eq(viewScene(board).window, { x0: -22e6, y0: -17e6, x1: 22e6, y1: 17e6 });
  },
  "set_layer_visibility": ({ board, pen, view }) => {
    pen.layer = "M1";
    view.layer().padColor = RED;
    view.layer().visible = true;
    pen.layer = "L1";
    eq(drawnIn(board, RED).length, 4);
  },
  "get_layer_visibility": ({ view }) =>
    eq([view.layer().visible, view.layer("M1").visible], [true, false]),
  "set_vector_text": ({ board, view }) => {
    view.vectorText = false;
    eq(viewScene(board).labels.map((label) => label.text), ["R1", "R2"]);
  },
  "get_vector_text": ({ board, view }) =>
    eq([view.vectorText, viewScene(board).labels], [true, []]),
  "set_background_color": ({ board, view }) => {
    view.colors.background = RED;
    eq(viewScene(board).background, RED);
  },
  "get_background_color": ({ view }) => {
    view.colors.background = "#ff0000";
    eq(view.colors.background, RED);
  },
  "set_imperial_grid_color": ({ board, view }) => {
    view.colors.imperialGrid = RED;
    board.unit = "mil";
    view.majorGrid = true;
    eq(drawnIn(board, RED).length, 9);
  },
  "get_imperial_grid_color": ({ view }) => {
    view.colors.imperialGrid = "#ff0000";
    eq(view.colors.imperialGrid, RED);
  },
  "set_metric_grid_color": ({ board, view }) => {
    view.colors.metricGrid = RED;
    view.majorGrid = true;
    eq(drawnIn(board, RED).length, 9);
  },
  "get_metric_grid_color": ({ view }) => {
    view.colors.metricGrid = "#ff0000";
    eq(view.colors.metricGrid, RED);
  },
  "set_plated_hole_color": ({ board, view }) => {
    view.colors.platedHole = RED;
    eq(drawnIn(board, RED).length, 2);
  },
  "get_plated_hole_color": ({ view }) => {
    view.colors.platedHole = "#ff0000";
    eq(view.colors.platedHole, RED);
  },
  "set_unplated_hole_color": ({ board, view }) => {
    view.colors.unplatedHole = RED;
    board.hole(3, 3, 2);
    eq(drawnIn(board, RED).length, 1);
  },
  "get_unplated_hole_color": ({ view }) => {
    view.colors.unplatedHole = "#ff0000";
    eq(view.colors.unplatedHole, RED);
  },
  "set_selected_signal_trace_color": ({ board, view }) => {
    view.colors.selectedSignal = RED;
    board.selection.add(board.route("R1-2", "R2-1").traces[0]);
    eq(drawnIn(board, RED).length, 2);
  },
  "get_selected_signal_trace_color": ({ view }) => {
    view.colors.selectedSignal = "#ff0000";
    eq(view.colors.selectedSignal, RED);
  },
  "set_trace_color": ({ board, pen, view }) => {
    view.layer().traceColor = RED;
    pen.drawBy(1, 0);
    eq(drawnIn(board, RED).length, 1);
  },
  "get_trace_color": ({ view }) => {
    view.layer().traceColor = "#ff0000";
    eq(view.layer().traceColor, RED);
  },
  "set_pad_color": ({ board, view }) => {
    view.layer().padColor = RED;
    eq(drawnIn(board, RED).length, 4);
  },
  "get_pad_color": ({ view }) => {
    view.layer().padColor = "#ff0000";
    eq(view.layer().padColor, RED);
  },
  "load_input": async ({ board, r1, r2 }) => {
    await pegboard.loadOsmond(board, 'Signal "GND"\n{ R1-1 R2-2 }\n');
    eq(r1.pin(1).signal.name, "GND");
    assert.equal(r1.pin(1).signal, r2.pin(2).signal);
  },
  "move": ({ board, r1, r2 }) => {
    board.selection.add(r1).move(1, 2);
    eq([r1, r2].map(xy), [[11, 12], [25, 14]]);
  },
  "layer_count": ({ board }) => eq(board.copperLayers, 2),
  "flip_over": ({ board, r1 }) => {
    board.flipOver();
    eq([...xy(r1.pin(1)), r1.front], [31, 10, false]);
  },
  "save_as_pdf": async ({ board }) => {
    using folder = scratch();
    await pegboard.saveViewPdf(board, folder.path("view.pdf"));
    assert.match(folder.read("view.pdf"), /^%PDF-/);
  },
  "message_left": ({ board, view }) => {
    view.messageLeft = "hi";
    eq(viewScene(board).labels.map(({ text, align }) => [text, align]), [["hi", "left"]]);
  },
  "message_right": ({ board, view }) => {
    view.messageRight = "hi";
    eq(viewScene(board).labels.map(({ text, align }) => [text, align]), [["hi", "right"]]);
  },
  "refresh": async ({ view }) => {
    let ran = false;
    setTimeout(() => ran = true);
    await view.refresh();
    eq(ran, true);
  },
  "sleep": async () => {
    const order = [];
    setTimeout(() => order.push("timer"), 10);
    await pegboard.sleep(0.03);
    eq(order, ["timer"]);
  },
  "path_to_file": async ({ board }) =>
    eq([await printed("pegboard.scriptFile()"), board.file], ["FOLDER/main.ts", undefined]),
  "path_to_directory": async () => eq(await printed("pegboard.scriptDirectory()"), "FOLDER"),
  "show_dialog": async () =>
    eq(await printed('(await pegboard.dialog("Ring", "count"))[0]', "--param", "count=7"), "7"),
  "move_pen_to": ({ board, pen }) => {
    pen.moveTo(1, 1).moveTo(2, 3);
    eq([xy(pen), board.traces], [[2, 3], []]);
  },
  "move_pen_by": ({ board, pen }) => {
    pen.moveTo(1, 1).moveBy(2, 3);
    eq([xy(pen), board.traces], [[3, 4], []]);
  },
  "draw_pen_by": ({ board, pen }) => {
    pen.moveTo(1, 1).drawBy(2, 3);
    eq(segments(board.traces), ["L1 1,1 3,4"]);
  },
  "draw_pen_to": ({ board, pen }) => {
    pen.moveTo(1, 1).drawTo(2, 3);
    eq(segments(board.traces), ["L1 1,1 2,3"]);
  },
  "draw_rect_by": ({ board, pen }) => {
    pen.rectangleBy(2, 3);
    eq(board.pegWebs[0].pegs.map(xy).sort(), [[0, 0], [0, 3], [2, 0], [2, 3]]);
  },
  "draw_oval_by": ({ board, pen }) => {
    pen.ovalBy(4, 4);
    near(lengthOf(board), 4 * Math.PI);
  },
  "draw_centered_oval_by": ({ board, pen }) => {
    pen.centeredOvalBy(2, 1);
    near(lengthOf(board), 9.68845, 0.01);
  },
  "set_pen_width": ({ board, pen }) => {
    pen.width = 0.4;
    pen.drawBy(1, 0);
    eq(board.traces[0].width, 0.4);
  },
  "set_pen_spacing": ({ board, pen }) => {
    pen.spacing = 0.4;
    pen.drawBy(1, 0);
    eq(board.traces[0].spacing, 0.4);
  },
  "get_part": ({ board, r2 }) => assert.equal(board.part("R2"), r2),
  "selected_parts": ({ board, r2 }) => {
    board.selection.add(r2, board.via(1, 1));
    same(board.selection.parts, [r2]);
  },
  "all_parts": ({ board, r1, r2 }) => same(board.parts, [r1, r2]),
  "deferred_parts": ({ board }) => {
    const later = board.newPart(CHIP, "R3");
    same(board.deferredParts, [later]);
  },
  "new_part": ({ board }) => {
    board.registerType("RCR05", AXIAL);
    eq(xy(board.newPart("RCR05", "R3", 7, 8).pin(2)), [12, 8]);
  },
  "p:position": ({ r2 }) => eq([r2.x, r2.y, r2.rotation, r2.front], [25, 14, 0, true]),
  "p:name": ({ r1 }) => eq(r1.name, "R1"),
  "p:value": ({ r1 }) => eq(r1.value, "10k"),
  "p:type": ({ r1 }) => eq(r1.type.name, "chip"),
  "p:name_size": ({ r1 }) => eq(r1.nameLabel.size, 1),
  "p:set_name_size": ({ r1, r2 }) => {
    r1.nameLabel.size = 2;
    eq([r1.nameLabel.size, r1.valueLabel.size, r2.nameLabel.size], [2, 1, 1]);
  },
  "p:value_size": ({ r1 }) => eq(r1.valueLabel.size, 1),
  "p:set_value_size": ({ r1, r2 }) => {
    r1.valueLabel.size = 2;
    eq([r1.valueLabel.size, r1.nameLabel.size, r2.valueLabel.size], [2, 1, 1]);
  },
  "p:move": ({ r1 }) => eq(xy(r1.move(1, 2).pin(2)), [12, 12]),
  "p:rotate": ({ r1 }) => eq(xy(r1.rotate(90).pin(2)), [10, 11]),
  "p:flip": ({ r1 }) => eq([xy(r1.flip().pin(2)), r1.front], [[9, 10], false]),
  "p:get_pins": ({ r1 }) => same(r1.pins, [r1.pin(1), r1.pin(2)]),
  "p:get_pegwebs": ({ r1 }) =>
    eq(r1.pegWebs.map((web) => segments(web.traces)), [["S1 8,12 12,12", "S1 12,12 12,10"]]),
  "pn:position": ({ r2 }) => eq(xy(r2.pin(1)), [20, 14]),
  "pn:name": ({ r2 }) => eq(r2.pins[1].name, "2"),
  "pn:full_name": ({ r2 }) => eq(r2.pins[1].fullName, "R2-2"),
  "pn:hole_size": ({ r1, r2 }) => eq([r1.pin(1).holeSize, r2.pin(1).holeSize], [0, 1]),
  "pn:hole_plated": ({ r1, r2 }) => eq([r1.pin(1).plated, r2.pin(1).plated], [false, true]),
  "pn:set_hole_size": async ({ board, r2 }) => {
    r2.pin(1).holeSize = 1.2;
    eq((await holesOf(board)).map((hole) => hole.diameter), [1.2e6, 1e6]);
  },
  "pn:set_hole_plated": async ({ board, r2 }) => {
    r2.pin(1).plated = false;
    eq((await holesOf(board)).map((hole) => hole.plated), [false, true]);
  },
  "pn:signal_name": ({ board, r1 }) => {
    board.signal("A", "R1-1");
    eq(r1.pins.map((pin) => pin.signal?.name), ["A", undefined]);
  },
  "pn:pad": ({ r1 }) => eq([r1.pin(1).pad(1).layer, r1.pin(1).pad(2)], ["L1", undefined]),
  "pn:mask_pad": ({ r1 }) =>
    eq([r1.pin(1).maskPad(1).width, r1.pin(1).maskPad(2)], [1.1, undefined]),
  "pn:peg": ({ r1, r2 }) => eq([r2.pin(1).peg(2).layer, r1.pin(1).peg(2)], ["L2", undefined]),
  "pd:shape": ({ r1, r2 }) =>
    eq([r1, r2].map((part) => part.pin(1).pad(1).shape), ["rectangular", "oval"]),
  "pd:width": ({ r1 }) => eq(r1.pin(1).pad(1).width, 1),
  "pd:height": ({ r1 }) => eq(r1.pin(1).pad(1).height, 2),
  "pd:spacing": ({ r1 }) => {
    r1.pin(1).pad(1).spacing = 0.3;
    eq(r1.pins.map((pin) => pin.pad(1).spacing), [0.3, 0]);
  },
  "pd:rotation": ({ r1 }) => eq(r1.rotate(30).pin(1).pad(1).rotation, 30),
  "net_list": ({ board }) => {
    const made = [board.signal("A"), board.signal("B")];
    same(board.signals, made);
  },
  "sg:name": ({ board }) => eq(board.signal("A").name, "A"),
  "sg:get_pins": ({ board, r1, r2 }) =>
    same(board.signal("A", "R2-1", "R1-2").pins, [r2.pin(1), r1.pin(2)]),
  "pg:position": ({ r1 }) => eq(xy(r1.pin(1).peg(1)), [9, 10]),
  "pg:traces": ({ board, pen, r1 }) => {
    pen.moveTo(9, 10).drawBy(0, 3);
    same(r1.pin(1).peg(1).traces, [board.traces[0]]);
  },
  "pg:pin": ({ board, pen, r1 }) => {
    pen.moveTo(9, 10).drawBy(0, 3);
    same(board.traces[0].pegs.map((peg) => peg.pin), [r1.pin(1), undefined]);
  },
  "get_nearest_peg": ({ board, r2 }) => assert.equal(board.nearestPeg(19, 15), r2.pin(1).peg(1)),
  "t:width": ({ board, pen }) => {
    pen.drawBy(3, 4);
    eq(board.traces[0].width, 0.254);
  },
  "t:length": ({ board, pen }) => {
    pen.drawBy(3, 4);
    eq(board.traces[0].length, 5);
  },
  "t:spacing": ({ board, pen }) => {
    pen.drawBy(3, 4);
    eq(board.traces[0].spacing, 0);
  },
  "t:set_width": ({ board, pen }) => {
    pen.drawBy(3, 4).drawBy(1, 0);
    board.traces[0].width = 2;
    eq(board.traces.map((trace) => trace.width), [2, 0.254]);
  },
  "t:set_spacing": ({ board, pen }) => {
    pen.drawBy(3, 4).drawBy(1, 0);
    board.traces[0].spacing = 2;
    eq(board.traces.map((trace) => trace.spacing), [2, 0]);
  },
  "t:pegs": ({ board, pen }) => {
    pen.drawBy(3, 4);
    eq(board.traces[0].pegs.map(xy), [[0, 0], [3, 4]]);
  },
  "get_nearest_trace": ({ board, pen }) => {
    pen.drawTo(8, 0).drawTo(8, 8);
    assert.equal(board.nearestTrace(6, 3), board.traces[1]);
  },
  "get_free_pegwebs": ({ board, pen }) => {
    pen.drawBy(1, 0);
    board.route("R1-2", "R2-1");
    same(board.freePegWebs, [board.traces[0].web]);
  },
  "pw:layer": ({ board, pen }) => {
    pen.layer = "A2";
    pen.drawBy(1, 0);
    eq(board.pegWebs[0].layer, "A2");
  },
  "pw:for_all_pegs": ({ board, pen }) => {
    pen.drawBy(1, 0).drawBy(0, 1);
    eq(board.pegWebs[0].pegs.map(xy), [[0, 0], [1, 0], [1, 1]]);
  },
  "pw:for_all_traces": ({ board, pen }) => {
    pen.drawBy(1, 0).drawBy(0, 1);
    same(board.pegWebs[0].traces, board.traces);
  },
  "pw:first_peg": ({ board, pen }) => {
    pen.moveTo(2, 2).drawBy(-1, 0);
    eq(xy(board.pegWebs[0].firstPeg), [2, 2]);
  },
};

for (const [command, check] of Object.entries(CASES)) {
  Deno.test(`Osmond's ${command} has its counterpart`, () => check(sample()));
}

function documented() {
  const page = Deno.readTextFileSync(join(ROOT, "docs/osmond.md"));
  return Array.from(page.matchAll(/^\| `([\w:]+)/gm), (match) => match[1]);
}

Deno.test("the rows of the Osmond table and its cases are the same set", () => {
  eq(documented().sort(), Object.keys(CASES).sort());
});

testNeeding(["shared"], "the Osmond table covers the reference's command summary", () => {
  const reference = Deno.readTextFileSync(join(SHARED, "reference/osmond-scripting.txt"));
  const summary = reference.slice(reference.lastIndexOf("Command Summary"));
  const commands = Array.from(summary.matchAll(/^([\w:]+)\(/gm), (match) => match[1]);
  eq(new Set([...commands, "mil", "mm", "inch"]), new Set(documented()));
});
