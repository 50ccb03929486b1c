import assert from "node:assert/strict";
import { join } from "node:path";
import { readPartsTables } from "../../../lib/formats/tables/read-parts-tables.ts";
import { isPartsTable } from "../../../lib/formats/tables/sniff.ts";
import { writeBom } from "../../../lib/formats/tables/write-bom.ts";
import { writePlacement } from "../../../lib/formats/tables/write-placement.ts";
import { forMutations } from "../../support/mutations.ts";
import { SHARED, testNeeding } from "../../support/needs.ts";
import { placement } from "../../support/sample-stack.ts";

const bytesOf = (text) => typeof text === "string" ? new TextEncoder().encode(text) : text;

function read(files) {
  const list = Object.entries(files).map(([file, text]) => ({ file, bytes: bytesOf(text) }));
  for (const { file, bytes } of list) assert.ok(isPartsTable(bytes, file), file);
  const { placements, problems } = readPartsTables(list);
  const said = problems.map(({ severity, line, message }) =>
    `${severity}:${line ?? ""} ${message}`
  );
  return { placements, said: said.join("\n") };
}

const brief = ({ name, x, y, side, rotation, value, footprint }) =>
  [name, x / 1e6, y / 1e6, side, rotation, value, footprint].join("|");

// One bottom part, as each tool writes it. Its angle is 30 from the top, and so 150 from below.
const TABLES = {
  "kicad.pos": `### Footprint positions ###\n## Unit = inches, Angle = deg.\n## Side : All
# Ref     Val       Package        PosX       PosY       Rot  Side
R1        10k       0805         1.0000    -0.5000   30.0000  bottom\n## End\n`,
  "kicad.csv": 'Ref,Val,Package,PosX,PosY,Rot,Side\n"R1","10k","0805",25.4,-12.7,-330.0,bottom\n',
  "negated.csv": 'Ref,Val,Package,PosX,PosY,Rot,Side\n"R1","10k","0805",-25.4,-12.7,30,bottom\n',
  "excel.csv":
    "sep=;\r\nMy board;;\r\n;;\r\nREF;VAL;PACKAGE;POSX;POSY;ROT;SIDE\r\nR1;10k;0805;25,4;-12,7;30,0;Bottom\r\n;;\r\n",
  "altium.csv": `Altium Designer Pick and Place Locations\n\nUnits used: mil\n
"Designator","Comment","Layer","Footprint","Center-X(mil)","Center-Y(mil)","Rotation","Description"
"R1","10k","BottomLayer","0805","1,000.00","-500","30","0.08" (2mm) long"\n`,
  "altium.txt": `Altium Designer Pick and Place Locations\n
Designator Comment Layer       Footprint Center-X(mm) Center-Y(mm) Rotation Description
R1         10k     BottomLayer 0805      25.4000      -12.7000     30       "Thick film"\n`,
  "eagle.mnb": "R1 25.40 -12.70 150 10k 0805\n",
  "partlist.txt": `Partlist\n\nEAGLE Version 7.7.0\n
Part     Value    Package  Library  Position (mil)        Orientation\n
R1       10k      0805     rcl      (1000 -500)           MR150\n`,
  "PnP_a_back.txt": "R1\t25.40\t-12.70\t150.00\t10k\t0805\n",
  "a_back.csv": "Name,X,Y,Angle,Value,Package\nR1,25.40,-12.70,150.00,10k,0805\n",
  "geda.xy": `# PcbXY Version 1.0\n# RefDes, Description, Value, X, Y, rotation, top/bottom
# X,Y in mil.  rotation in degrees.\n# -----\nR1,"0805","10k",1000.00,-500.00,150,bottom\n`,
  "cpl.csv":
    "Designator,Comment,Footprint,Mid X,Mid Y,Layer,Rotation\nR1,10k,0805,25.4mm,-12.7mm,B,150\n",
};

Deno.test("every tool's table gives the same part, in UTF-8 and UTF-16", () => {
  for (const [file, text] of Object.entries(TABLES)) {
    for (
      const bytes of [
        text,
        new Uint8Array(Uint16Array.from(`\ufeff${text}`, (c) => c.charCodeAt(0)).buffer),
      ]
    ) {
      assert.deepEqual(read({ [file]: bytes }).placements.map(brief), [
        "R1|25.4|-12.7|bottom|30|10k|0805",
      ], file);
    }
  }
});

Deno.test("guesses at the unit, the bottom's X and its angles are announced", () => {
  const said = (file) => read({ [file]: TABLES[file] }).said;
  assert.match(said("kicad.csv"), /^note: no unit stated; took mm/);
  assert.match(said("negated.csv"), /took their X as negated/);
  assert.match(said("cpl.csv"), /seen from below/);
  assert.equal(said("kicad.pos") + said("geda.xy") + said("partlist.txt"), "");
});

Deno.test("cells that are empty or hold spaces stay under their headings", () => {
  const { placements } = read({
    "a.txt": `Designator Footprint       Mid X     Mid Y TB  Rotation Comment
Q1         SOT 23            1mm       2mm  T     90.00
C1         0603              3mm       4mm  T    360.00 1 uF 10 V\n`,
    "a.mnt": "J1  5.00  6.00   0  HEADER\nL1  7.00  8.00  90 1 uH 0603\n",
  });
  assert.deepEqual(placements.map(brief), [
    "Q1|1|2|top|90||SOT 23",
    "C1|3|4|top|0|1 uF 10 V|0603",
    "J1|5|6|top|0||HEADER",
    "L1|7|8|top|90|1 uH|0603",
  ]);
});

const PLACED = `Designator,Mid X,Mid Y,Layer,Rotation\n${
  [1, 2, 3, 7].map((n) => `R${n},${n}0mm,0mm,T,0\n`).join("")
}`;
const BOMS = [
  '"Reference","Value","Footprint","Qty","DNP"\n"R1-R3,R7","10k","0805","4",""\n',
  '"Id";"Designator";"Package";"Quantity";"Designation";\n1;"R1,R2,R3,R7";"0805";4;"10k";;;\n',
  '"Qty";"Value";"Device";"Package";"Parts"\n"4";"10k";"R-EU";"0805";"R1, R2, R3, R7"\n',
  "Qty Value Device Package Parts          Description\n4   10k   R-EU   0805    R1, R2, R3, R7 A resistor\n",
  '# PcbBOM Version 1.0\n# Quantity, Description, Value, RefDes\n# ---\n4,"0805","10k",R1 R2 R3 R7 \n',
  "Comment,Footprint,Designator\n10k,0805,R1 - 3,r7\n",
];

Deno.test("each tool's bill of materials fills in the placements", () => {
  for (const bom of BOMS) {
    const { placements, said } = read({ "bom.txt": bom, "cpl.csv": PLACED });
    assert.deepEqual(
      placements.map(({ value, footprint }) => value + footprint),
      Array(4).fill("10k0805"),
      bom,
    );
    assert.equal(said, "");
  }
});

Deno.test("a bill marks unfitted parts and adds fields, and its faults are told", () => {
  const bom = "Designator,Qty,Value,DNP,LCSC\nR1,1,1k,,C17\nR2,1,1k,DNP,\nR3 J9,3,1k,,\n";
  const { placements, said } = read({ "cpl.csv": PLACED, "bom.csv": bom });
  assert.deepEqual(placements.map(({ populate }) => populate), [true, false, true, true]);
  assert.deepEqual([...placements[0].fields], [["LCSC", "C17"]]);
  assert.match(said, /^warning:4 the quantity is 3.*\nnote: no placement table has J9/);
});

Deno.test("a row that cannot be read is a warning with its line", () => {
  const { placements, said } = read({
    "a.csv": `${PLACED}R8,1,5,2,5,T,0\nR9,x,0,T,0\nR10,1,1,up,0\n"R11,1`,
  });
  assert.equal(placements.length, 4);
  assert.deepEqual(said.match(/warning:\d+/g).sort(), [6, 7, 8, 9].map((n) => `warning:${n}`));
});

Deno.test("Pegboard's own tables read back with no guess", () => {
  const fields = new Map([["MPN", 'a "b", c']]);
  const parts = [
    placement("D1", { side: "bottom", rotation: 30, value: "=1+1", fields, mount: "unknown" }),
    placement("R1-2", { value: "4.7 kΩ", mount: "unknown" }),
  ];
  const { placements, said } = read({ "a.csv": writePlacement(parts), "b.csv": writeBom(parts) });
  assert.deepEqual([placements, said], [parts, ""]);
});

Deno.test("other tables and prose are not taken for parts", () => {
  for (
    const text of [
      "Name,X,Y,Rotation\nplayer,1,2,90\nenemy1,3,4,0\n",
      "Name,Value\nR1,5\n",
      "Reference,Quantity,Value\nINV001,3,20.00\nINV002,1,5.00\n",
      "Part,Qty,Value\nbolt,3,2\n",
      "Check the designator and value of each part\nR1 is 10k\n",
      "Tool  Size  Count\nT1    0.8   12\n",
      "1 2 3 4\n",
      "",
    ]
  ) assert.ok(!isPartsTable(bytesOf(text), "pick.txt"), text);
});

testNeeding(["shared"], "Protel's two tables agree, and gEDA's and Osmond's are read", () => {
  const open = (...names) =>
    read(
      Object.fromEntries(
        names.map((name) => [name, Deno.readFileSync(join(SHARED, "corpus", name))]),
      ),
    );
  const [csv, txt] = ["csv", "txt"].map((end) => `fab/protel/Pick_Place_for_SE_SG_IF_V2.${end}`);
  assert.deepEqual(open(txt).placements, open(csv).placements);
  assert.deepEqual(open(csv, txt).placements, open(csv).placements);
  assert.equal(
    brief(open("samples/geda-placement/LED.xy").placements[0]),
    "J2|38.1254|9.525|top|180|DK ED1602-ND|3 TERM BLOCK",
  );
  assert.equal(
    brief(open("designs/osmond-tetrassi/gerbers/PIK.TXT").placements[0]),
    "U1|36.322|35.6362|top|173||dip8",
  );
});

Deno.test("a damaged table gives sound parts or a clear error", async () => {
  await forMutations([...Object.values(TABLES), ...BOMS], (bytes) => {
    isPartsTable(bytes, "a.mnb");
    const files = [{ file: "a.mnb", bytes }, { file: "b.csv", bytes: bytesOf(PLACED) }];
    for (const { name, x, y, rotation } of readPartsTables(files).placements) {
      assert.ok(name && [x, y].every(Number.isSafeInteger) && rotation >= 0 && rotation < 360);
    }
  });
});

Deno.test("an unstated unit follows from how far apart the parts are", () => {
  for (const scale of [25.4, 1, 1000]) {
    const rows = [1, 1.2, 1.4, 11].map((inches, i) =>
      `R${i + 1},1k,0805,${inches * scale},0,0,top`
    );
    const { placements } = read({
      "a.csv": `Ref,Val,Package,PosX,PosY,Rot,Side\n${rows.join("\n")}`,
    });
    assert.equal(placements[0].x, 25.4e6);
  }
});
