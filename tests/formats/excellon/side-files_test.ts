import assert from "node:assert/strict";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { isDrillSideFile, isExcellon } from "../../../lib/formats/excellon/sniff.ts";
import { linesOf, readDrill } from "../../support/drills.ts";

const BARE = "%|T01|X01000Y02000|T02|X03000Y02000|M30";
const side = (file, text) => ({ file, bytes: new TextEncoder().encode(text) });

const TABLES = {
  "holes.dri":
    "Drill Station Info File: holes.dri\n Code  Size  used\n T01 0.0200inch 1\n T02 0.1250inch 1\n",
  "job.DRR":
    "NCDrill File Report For: job\nASCII File : holes.drl\nT1  20mil (0.508mm) 1\nT2  125mil (3.175mm) 1\n",
  "nc_tools_auto.txt": " 20.00 P T01 0.0 0.0\n125.00 N T02 0.0 0.0\n",
  "holes.rep":
    "Drill Sizes Report\nTool Size Pltd Feed Speed Qty\n 1 20 x 95 300 1\n 2 125 - 95 300 1\n",
  "holes.dts": "DRILL LIST SUMMARY\nTOOL SIZE QUANTITY\n 1 0.020 1\n 2 0.125 1\n",
  "holes.tol": "T1 0.508\nT2 3.175\n",
  "holes.fdl":
    "***** DRILL LIST *****\n| 1 | Round | T01 | Round | 0.0200 |\n| 2 | Round | T02 | Round | 0.1250 |\n| 1 | T01 | 7 |\n",
  "job-drl.rpt":
    "Drill report for job\nDrill file 'other.drl' contains\n T1 9.0mm\nDrill file 'holes.drl' contains\n T1 0.508mm\n T2 3.175mm\n",
};

Deno.test("tool sizes come from each CAD tool's report, which is named", () => {
  for (const [file, text] of Object.entries(TABLES)) {
    const sideFiles = [side(file, text)];
    assert.ok(isDrillSideFile(sideFiles[0].bytes, file), file);
    const { holes, messages } = readDrill(BARE, { sideFiles });
    assert.deepEqual(holes.map((hole) => hole[2]), [0.508, 3.175], file);
    assert.ok(messages.some((message) => message.includes(file)), file);
  }
});

Deno.test("a report gives plating, but never changes a size that the file states", () => {
  const sideFiles = [side("holes.rep", TABLES["holes.rep"])];
  const { layer } = readDrill(`M48|INCH|T01C.03|T02C.125|${BARE}`, { sideFiles });
  const tools = layer.holes.map(({ diameter, plated }) => [diameter, plated]);
  assert.deepEqual(tools, [[762_000, undefined], [3_175_000, false]]);
});

Deno.test("Allegro's parameters state the format, and its drills are not its router bits", () => {
  const sideFiles = [
    side("nc_param.txt", "INTEGER-PLACES 3\nDECIMAL-PLACES 2\nOUTPUT-UNITS METRIC\n"),
    side("nc_tools_auto.txt", TABLES["nc_tools_auto.txt"]),
  ];
  const { holes, messages } = readDrill(`;LEADER: 12|${BARE}`, { sideFiles });
  assert.deepEqual(holes[0], [10, 20, 0.508]);
  assert.ok(!messages.join().includes("number format"));
  const route = readDrill(`;LEADER: 12|${BARE}`, { sideFiles, file: "board.rou" });
  assert.match(route.messages[0], /no size is given for T1, T2/);
});

Deno.test("blind and buried holes get their span, and through holes none", () => {
  const roles = { gtl: "top copper", g1: "inner copper", g2: "inner copper", gbl: "bottom copper" };
  const artwork = Object.entries(roles).map(([end, role]) => createLayer(`a.${end}`, role));
  const pairs = "Layer Pairs Export File\nLayersSetName=Mid|DrillFile=b.tx1|DrillLayers=g1,g2\n";
  const span = (file, head = "") =>
    readDrill(`${head}|${BARE}`, { file, artwork, sideFiles: [side("a.LDP", pairs)] }).layer.span;
  assert.deepEqual(span("a.drl", "; #@! TF.FileFunction,Plated,1,2,Blind"), [1, 2]);
  assert.deepEqual(span("b.TX1"), [2, 3]);
  assert.deepEqual(span("a-in2-back.drl"), [3, 4]);
  assert.deepEqual(span("drill_2_15.xln"), [2, 3]);
  assert.deepEqual(span("a-1-2.drl", ";LEADER: 12"), [1, 2]);
  assert.equal(span("a.drl", "; #@! TF.FileFunction,Plated,1,2,PTH"), undefined);
  for (const file of ["rev-1-2.drl", "drill_1_16.xln", "a_L1-L4.drl"]) {
    assert.equal(span(file), undefined);
  }
});

Deno.test("drill files are told from what looks like them", () => {
  for (const text of [BARE, "M48|INCH", "%|T1C.015F095S3|X01095Y01056", "m48|metric|t1c1|%"]) {
    assert.ok(isExcellon(linesOf(text)), text);
  }
  for (
    const text of [
      "",
      "G54D10*|X100Y100D03*|M02*",
      "G21|T1|G00X1Y1|G01Z-1F100|X2Y2|M30",
      "How to read a drill file.|It starts with|M48|and goes on|with the tools.",
      TABLES["holes.tol"],
    ]
  ) assert.ok(!isExcellon(linesOf(text)), text);
  assert.ok(
    !isDrillSideFile(linesOf("Ref Value X Y|T1 2222 10.0 20.0|R1 10k 1.0 2.0"), "place.txt"),
  );
});
