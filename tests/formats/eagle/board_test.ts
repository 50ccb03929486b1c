import assert from "node:assert/strict";
import { openBoard, openLibrary } from "../../../mod.ts";
import { readEagleBoard } from "../../../lib/formats/eagle/board/read-board.ts";
import { forMutations } from "../../support/mutations.ts";
import { scratch } from "../../support/run.ts";
import { boardOf, boardText, element, frame, plot, polygon, readText, wire } from "./files.ts";

const SMD = `<smd name="1" x="2" y="1" dx="1" dy="1" layer="1"/>`;
const NAME = `<text x="0" y="2" size="1" layer="25">&gt;NAME</text>`;

Deno.test("an element is turned and then mirrored", () => {
  const places = { R0: [12, 11], R90: [9, 12], MR0: [8, 11], MR90: [11, 12], SMR270: [9, 8] };
  for (const [rot, place] of Object.entries(places)) {
    const pin = boardOf({ pack: SMD, elements: element("U1", 10, 10, `rot="${rot}"`) }).pin("U1-1");
    assert.deepEqual([pin.x, pin.y, pin.part.front], [...place, !rot.includes("M")], rot);
  }
});

Deno.test("a moved part drags the wires on its pads, though the file rounded their ends", () => {
  const board = boardOf({
    pack: SMD,
    elements: element("U1", 10, 10, 'rot="R30"'),
    signals: `<signal name="A"><contactref element="U1" pad="1"/>
      ${wire(11.2321, 11.866, 15, 15, 1, 0.3)}${wire(15, 15, 1, 1, 19)}</signal>`,
  });
  board.part("U1").move(-2, 0);
  assert.equal(board.traces.length, 1);
  assert.equal(board.traces[0].pegs[0].x, board.pin("U1-1").x);
  assert.equal(board.traces[0].signal.name, "A");
});

Deno.test("text stays readable in its own box, unless it may spin", async () => {
  const text = (rot) => `<text x="10" y="10" size="2" ratio="10" layer="21" rot="${rot}">T</text>`;
  // The bar of a T is at the top when it is upright.
  for (const [rot, barY] of [["R0", 11.9], ["R180", 9.9], ["SR180", 8.1], ["MR180", 9.9]]) {
    const { box, inked } = await plot({ plain: text(rot) });
    const [x0, y0, x1, y1] = box("S1");
    assert.deepEqual([y0, y1], rot === "R0" ? [10, 12] : [8, 10], rot);
    assert.equal(x0 + x1 > 20, rot === "R0" || rot === "MR180", rot);
    assert.ok(inked("S1", x0 + 0.1, barY), rot);
  }
});

Deno.test("a smashed part shows only its attributes, where they were put", async () => {
  const smashed = (inside) =>
    plot({ pack: SMD + NAME, elements: element("U1", 10, 10, 'smashed="yes" rot="MR90"', inside) });
  assert.deepEqual((await smashed("")).layer("S2").graphics, []);
  const { box, board } = await smashed(
    `<attribute name="NAME" x="5" y="3" size="1" layer="26" rot="MR0"/>
     <attribute name="MPN" value="H" x="15" y="16" size="2" layer="21"/>
     <attribute name="NOTE" value="x" x="1" y="1" size="1" layer="21" display="off"/>`,
  );
  assert.deepEqual([box("S2")[1], box("S2")[3], box("S1")[1], box("S1")[3]], [3, 4, 16, 18]);
  assert.ok(box("S2")[2] <= 5 && box("S1")[0] >= 15);
  assert.deepEqual(board.part("U1").fields, { MPN: "H", NOTE: "x" });
});

Deno.test("a name stays readable when a script turns its part", () => {
  const part = boardOf({ pack: SMD + NAME }).part("U1").rotate(180);
  assert.deepEqual([part.nameLabel.rotation, part.nameLabel.y], [0, 7.96]);
});

Deno.test("placeholders take the board's attributes", () => {
  const board = boardOf({
    plain: ["&gt;rev", "&gt;DRAWING_NAME"]
      .map((text) => `<text x="1" y="1" size="1" layer="21">${text}</text>`).join(""),
    more: `<attributes><attribute name="REV" value="C2"/></attributes>`,
  });
  assert.deepEqual(board.texts.map(({ text }) => text), ["C2", "t"]);
});

Deno.test("parts are fitted as the current variant says", () => {
  const elements = element("U1", 5, 5, 'populate="no"') +
    element("U2", 9, 9, "", '<variant name="lite" populate="no"/>') +
    element("U3", 13, 13, "", '<variant name="lite" value="1k"/>');
  const fitted = (current) =>
    boardOf({
      pack: SMD,
      elements,
      more: `<variantdefs><variantdef name="lite" ${current}/></variantdefs>`,
    })
      .parts.map(({ populate, value }) => populate && value);
  assert.deepEqual(fitted(""), [false, "10k", "10k"]);
  assert.deepEqual(fitted('current="yes"'), [false, false, "1k"]);
});

Deno.test("arcs, flat ends, dashes, discs, rings and turned rectangles are drawn", async () => {
  const of = (plain) => plot({ plain });
  assert.deepEqual((await of(wire(12, 10, 8, 10, 21, 1, 'curve="180"'))).box("S1"), [
    7.5,
    9.5,
    12.5,
    12.5,
  ]);
  const flat = await of(wire(12, 10, 8, 10, 21, 1, 'curve="-180" cap="flat"'));
  assert.deepEqual(flat.box("S1"), [7.5, 7.5, 12.5, 10]);
  const dashed = await of(wire(2, 5, 18, 5, 21, 0.2, 'style="shortdash"'));
  assert.deepEqual([2, 3.6, 18].map((x) => dashed.inked("S1", x, 5)), [true, false, true]);
  for (const [width, solid] of [[0, true], [0.5, false]]) {
    const { inked } = await of(`<circle x="5" y="5" radius="2" width="${width}" layer="29"/>`);
    assert.deepEqual([inked("M1", 5, 5), inked("M1", 7.2, 5)], [solid, !solid]);
  }
  const bar = await of(`<rectangle x1="2" y1="4" x2="8" y2="6" layer="32" rot="R90"/>`);
  assert.deepEqual(bar.box("P2"), [4, 2, 6, 8]);
});

Deno.test("a package may draw the edge, a notch in it, or a cut-out that moves with it", async () => {
  const whole = await plot({ edge: "", pack: SMD + frame(-10, -10, 10, 10) });
  const notch = await plot({
    edge: wire(0, 0, 0, 20, 20) + wire(0, 20, 20, 20, 20) + wire(20, 20, 20, 0, 20),
    pack: SMD + wire(-10, -10, 0, -5, 20) + wire(0, -5, 10, -10, 20),
  });
  for (const { size, warnings, layer } of [whole, notch]) {
    assert.deepEqual([size("outline"), warnings], [[20.254, 20.254], []]);
    assert.equal(layer("outline").graphics.length, 1);
  }
  const { board } = await plot({ pack: SMD + frame(-2, -2, 0, 0) });
  board.part("U1").move(-4, 0);
  const { inked } = await plot(board);
  assert.deepEqual([inked("outline", 4, 9), inked("outline", 8, 9)], [true, false]);
});

Deno.test("what is not understood or not plotted is a warning with its line", async () => {
  const cases = [
    [`<spline layer="1" width="0.2"/>`, /<spline> is not understood/],
    [wire(1, 1, 5, 5, 3, 0.2), /layer 3 is not in the layer setup/],
    [wire(5, 5, 15, 5, 20), /no part of the board's edge/],
  ];
  for (const [plain, message] of cases) {
    const [warning, ...others] = (await plot({ plain })).warnings;
    assert.match(warning.message, message);
    assert.deepEqual([warning.file, warning.line, others], ["t.brd", 4, []]);
  }
  assert.deepEqual((await plot({ plain: `<dimension layer="47"/>` })).warnings, []);
});

Deno.test("other kinds of file are named, with the way on", async () => {
  const binary = new Uint8Array(48).fill(7);
  binary.set([0x10, 0x80]);
  const drawing = (inside) => `<eagle version="7.7.0"><drawing>${inside}</drawing></eagle>`;
  using folder = scratch({
    "old.brd": binary,
    "a.sch": drawing("<schematic/>"),
    "lib.brd": drawing("<library/>"),
    "board.xml": boardText(),
  });
  await assert.rejects(openBoard(folder.path("old.brd")), /before EAGLE 6; open it in EAGLE 6/);
  await assert.rejects(openLibrary(folder.path("old.brd")), /before EAGLE 6/);
  await assert.rejects(openBoard(folder.path("a.sch")), /EAGLE schematic/);
  await assert.rejects(openBoard(folder.path("lib.brd")), /openLibrary/);
  await assert.rejects(openLibrary(folder.path("board.xml")), /openBoard/);
  assert.equal((await openBoard(folder.path("board.xml"))).name, "board");
});

Deno.test("damage and files past the limits are refused with the cause", () => {
  const cases = [
    [boardText().slice(0, 200), /cut short/, 6],
    [boardText({ plain: wire("1,5", 0, 1, 1, 21) }), /x1 of <wire> must be a number, not "1,5"/, 4],
    [boardText({ plain: '<hole x="1" y="1e9" drill="1"/>' }), /within 9999 mm/, 4],
    [boardText({ elements: element("U1", 1, 1).replace('"P"', '"Q"') }), /package Q of l/, 14],
    [boardText({ plain: "<a>".repeat(100_000) }), /nested more than 32/],
    [boardText({ plain: "<a/>".repeat(2_000_001) }), /more than 2000000 XML tags/],
    [boardText().replace('SYSTEM "eagle.dtd"', '[<!ENTITY a "b">]'), /entities/],
  ];
  for (const [text, message, line] of cases) {
    assert.throws(() => readText(text), ({ problem }) => {
      assert.match(problem.message, message);
      assert.deepEqual([problem.file, problem.line], ["t.brd", line]);
      return true;
    });
  }
});

Deno.test("a damaged board is read or refused, and never crashes the reader", async () => {
  const text = boardText({
    plain: wire(1, 1, 3, 3, 46, 1, 'curve="90"') +
      `<circle x="4" y="4" radius="1" width="1" layer="41"/>`,
    pack: SMD + NAME + `<pad name="2" x="0" y="0" drill="1" shape="long"/>` + frame(3, 3, 4, 4) +
      polygon(1, 0.5, 3, 2, 'width="0.1" layer="1"'),
    elements: element("U1", 10, 10, 'rot="MR45"', '<attribute name="A" value="b"/>'),
    rules: { layerSetup: "(1*16)", rvPadTop: 0.25, msWidth: "6mil" },
    signals: `<signal name="A"><contactref element="U1" pad="1"/><via x="2" y="9" extent="1-16"
      drill="0.4"/>${polygon(1, 1, 9, 9, 'width="0.2" layer="16" rank="2"')}</signal>`,
  });
  await forMutations([text], (bytes) => readEagleBoard(bytes, "t.brd"));
});
