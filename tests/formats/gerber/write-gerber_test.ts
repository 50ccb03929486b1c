import assert from "node:assert/strict";
import * as fc from "fast-check";
import { flash, instance, PLAIN_INK, region, stroke } from "../../../lib/artwork/graphic.ts";
import { createLayer } from "../../../lib/artwork/layer.ts";
import { roundedRectangle, transformShape } from "../../../lib/artwork/shape.ts";
import { createStack } from "../../../lib/artwork/stack.ts";
import { streamGerber, writeGerber } from "../../../lib/formats/gerber/write-gerber.ts";
import { PathBuilder } from "../../../lib/geometry/path-builder.ts";
import { circlePath, polyline, rectanglePath } from "../../../lib/geometry/path.ts";
import { MIRROR_X, rotation, translation } from "../../../lib/geometry/transform.ts";
import { MM } from "../../../lib/geometry/units.ts";
import { testNeeding } from "../../support/needs.ts";
import { gerbvPicture, inkArea } from "../../support/pictures.ts";
import { scratch } from "../../support/run.ts";
import { sampleStack } from "../../support/sample-stack.ts";

const { PI } = Math;
const circle = (diameter) => ({ kind: "circle", diameter });
const square = rectanglePath(0, 0, 4 * MM, 4 * MM);
const arc = (x0, y0, x1, y1, turn) =>
  new PathBuilder().moveTo(x0, y0).arcTo(x1, y1, 0, 0, turn).finish();
const ink = (aperture = {}, object = {}) => ({
  clear: false,
  apertureAttributes: new Map(Object.entries(aperture)),
  attributes: new Map(Object.entries(object)),
});

async function text(graphics, content = {}) {
  const layer = createLayer("L1", "top copper", { graphics, ...content });
  return new TextDecoder().decode(await writeGerber(layer, createStack("t", { layers: [layer] })));
}

function polygonPad(corners, ...more) {
  const points = Float64Array.from({ length: 2 * corners + 2 }, (_, i) => {
    const angle = 2 * PI * ((i >> 1) % corners) / corners;
    return Math.round(3 * MM * (i % 2 ? Math.sin(angle) : Math.cos(angle)));
  });
  return { kind: "compound", primitives: [{ kind: "outline", points, clear: false }, ...more] };
}

/** Follows the specification's rules for the attribute dictionary, and lists what each object has. */
function attachedAttributes(gerber) {
  const unescape = (field) =>
    field.replace(/\\u(.{4})|\\U(.{8})/g, (_, a, b) => String.fromCodePoint(parseInt(a ?? b, 16)));
  const [apertures, objects] = [new Map(), []];
  let dictionary = { TA: {}, TO: {} };
  let aperture, inRegion;
  for (const word of gerber.split("*").map((each) => each.replace(/^[\n%]+/, ""))) {
    const [, command, rest] = /^G04 #@! (T[AO])(.*)$/.exec(word) ?? [];
    if (command) {
      const [name, ...fields] = rest.split(",");
      dictionary[command] = { ...dictionary[command], [name]: fields.map(unescape) };
    } else if (word === "G04 #@! TD") dictionary = { TA: {}, TO: {} };
    else if (word.startsWith("ADD")) apertures.set(/D\d+/.exec(word)[0], dictionary.TA);
    else if (/^D\d+$/.test(word)) aperture = apertures.get(word);
    else if (/^G3[67]$/.test(word)) inRegion = word === "G36";
    else if (/^X.*D0[23]$/.test(word)) {
      objects.push([inRegion ? dictionary.TA : aperture, dictionary.TO]);
    }
  }
  return objects;
}

Deno.test("a pad and a trace are written command for command", async () => {
  const gerber = await text([
    flash({ kind: "rectangle", width: MM, height: 500_000 }, MM, -2 * MM, {
      ...ink({ ".AperFunction": ["SMDPad", "CuDef"] }, { ".N": ["GND"], ".P": ["R1", "2"] }),
    }),
    stroke(polyline([0, 0, MM, 0, MM, MM]), 254_000, ink({}, { ".N": ["GND"] })),
  ]);
  assert.deepEqual(gerber.split("\n").slice(1), [
    "G04 #@! TF.SameCoordinates*",
    "G04 #@! TF.FileFunction,Copper,L1,Top*",
    "G04 #@! TF.FilePolarity,Positive*",
    ...["%FSLAX46Y46*%", "%MOMM*%", "%LPD*%", "G01*", "G75*"],
    ...["G04 #@! TA.AperFunction,SMDPad,CuDef*", "%ADD10R,1X0.5*%", "G04 #@! TD*"],
    "%ADD11C,0.254*%",
    ...["D10*", "G04 #@! TO.N,GND*", "G04 #@! TO.P,R1,2*", "X1000000Y-2000000D03*"],
    ...["D11*", "G04 #@! TD*", "G04 #@! TO.N,GND*", "X0Y0D02*", "X1000000D01*", "Y1000000D01*"],
    ...["G04 #@! TD*", "M02*", ""],
  ]);
});

Deno.test("a file's function and polarity follow from the layer's role and place", async () => {
  const stack = sampleStack();
  const stated = await Array.fromAsync(stack.layers.slice(0, 11), async (layer) => {
    const gerber = new TextDecoder().decode(await writeGerber(layer, stack));
    return /FileFunction,(.*)\*\n.*FilePolarity,(.*)\*/.exec(gerber).slice(1).join(" ");
  });
  assert.deepEqual(stated, [
    ...["Copper,L1,Top Positive", "Copper,L2,Inr Positive", "Copper,L3,Inr Positive"],
    ...["Copper,L4,Bot Positive", "Soldermask,Top Negative", "Soldermask,Bot Negative"],
    ...["Legend,Top Positive", "Paste,Top Positive", "Other,A1 Positive", "Other,A2 Positive"],
    "Profile,NP Positive",
  ]);
});

Deno.test("a layer's own attributes are kept, except those that would be untrue", async () => {
  const given = { Owner: ["a,b"], ".MD5": ["0"], ".FileFunction": ["Legend", "Top"] };
  const gerber = await text([], { attributes: new Map(Object.entries(given)) });
  assert.match(gerber, /TFOwner,a\\u002Cb\*/);
  assert.doesNotMatch(gerber, /MD5|Legend|CreationDate/);
});

Deno.test("apertures are shared exactly when shape and attributes are equal", async () => {
  const turned = () => transformShape(roundedRectangle(2 * MM, MM, 200_000), rotation(30));
  const gerber = await text([
    flash(circle(MM), 0, 0, ink({ a: ["1"], b: ["2"] })),
    stroke(square, MM, ink({ b: ["2"], a: ["1"] })),
    flash(circle(MM), 0, 0),
    flash(turned(), 0, 0),
    flash(turned(), MM, 0),
    flash(turned(), 0, 0, ink({ a: ["1"] })),
  ]);
  const defined = gerber.match(/(?<=%AD)[^*]+/g);
  assert.deepEqual(defined, ["D10C,1", "D11C,1", "D12SHAPE1", "D13SHAPE1"]);
  assert.equal(gerber.match(/%AM/g).length, 1);
});

Deno.test("every object carries its own attributes and no others, whatever their text", async () => {
  const field = fc.oneof(
    fc.constantFrom("GND", "*%\nM02*", "a,b", "\\u0041", "Ω😀"),
    fc.string({ unit: "binary" }),
  );
  const attributes = (...names) =>
    fc.dictionary(fc.constantFrom(...names), fc.array(field, { maxLength: 2 }), {
      noNullPrototype: true,
    });
  const object = fc.tuple(fc.nat(2), attributes(".AperFunction", "A"), attributes(".N", ".P", "O"));
  const makers = [
    (paint) => flash(circle(MM), 0, 0, paint),
    (paint) => stroke(square, MM, paint),
    (paint) => region(square, paint),
  ];
  const property = fc.asyncProperty(fc.array(object), async (objects) => {
    const gerber = await text(objects.map(([kind, a, o]) => makers[kind](ink(a, o))));
    assert.match(gerber, /^[ -~\n]*$/);
    assert.deepEqual(attachedAttributes(gerber), objects.map(([, a, o]) => [a, o]));
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("no arc is written with ends that a reader could round together", async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 0, max: 7 }),
    fc.integer({ min: -6000, max: 6000 }),
    fc.constantFrom(1, -1),
    async (power, along, turn) => {
      const r = 10 ** power;
      const [x, y] = [Math.cos(along / r), Math.sin(along / r)].map((v) => Math.round(v * r));
      const gerber = await text([stroke(arc(r, 0, x, y, turn), MM)]);
      for (const match of gerber.matchAll(/X(-?\d+)Y(-?\d+)D02\*\nG0[23]\*\nX(-?\d+)Y(-?\d+)/g)) {
        assert.ok(Math.hypot(match[1] - match[3], match[2] - match[4]) >= 5000, gerber);
      }
      assert.match(gerber, /D01\*/);
    },
  );
  await fc.assert(property, { seed: 1 });
});

Deno.test("coordinates of every length are spelled as the numbers that they are", async () => {
  const powers = Array.from({ length: 10 }, (_, i) => 10 ** i);
  const values = [...powers.flatMap((n) => [n, 1 - n * 9, -n, n + 1]), 9_999_000_000, 0];
  const gerber = await text([stroke(polyline([5, 0, ...values.flatMap((x) => [x, 0])]), MM)]);
  assert.deepEqual(gerber.match(/(?<=^X).*(?=D01)/gm), values.map(String));
});

Deno.test("copies of a block stream out in small pieces", async () => {
  const block = Array.from({ length: 500 }, (_, i) => stroke(square, MM + i % 7));
  const graphics = Array.from({ length: 100 }, (_, i) => instance(block, translation(i * MM, 0)));
  const layer = createLayer("L1", "top copper", { graphics });
  const pieces = [];
  const sink = (chunk) => pieces.push(new TextDecoder().decode(chunk));
  await streamGerber(layer, createStack("t", { layers: [layer] }), sink);
  assert.ok(pieces.length > 1 && pieces.every(({ length }) => length <= 2 ** 21));
  assert.equal(pieces.join("").match(/D02/g).length, 50_000);
  assert.equal(pieces.join("").match(/%AD/g).length, 7);
});

Deno.test("a region with no inside is left out, and an open one is closed", async () => {
  assert.doesNotMatch(await text([region(polyline([0, 0, MM, 0, MM, 0, 0, 0]))]), /G36/);
  assert.match(await text([region(polyline([0, 0, MM, 0, MM, MM]))]), /X0Y0D01\*\nG37/);
});

Deno.test("what the format cannot hold is refused", async () => {
  await assert.rejects(
    () => text([flash(circle(MM), 10_000 * MM, 0)]),
    /10000 mm cannot be written/,
  );
  await assert.rejects(
    () => text([stroke(polyline([0, 0, NaN, 0]), MM)]),
    /NaN mm cannot be written/,
  );
  await assert.rejects(() => text([stroke(square, -MM)]), /size of -1 mm/);
  await assert.rejects(() => text([region(square, ink({}, { "a*": [] }))]), /cannot name/);
});

Deno.test("a pad of more than 48 corners becomes a region", async () => {
  assert.match(await text([flash(polygonPad(48), 0, 0)]), /^4,1,48,$/m);
  assert.match(await text([flash(polygonPad(49), MM, 0)]), /G36\*\nX4000000Y0D02/);
});

const R = 3 * MM;
const pad = (shape) => [flash(shape, 0, 0, ink({ ".AperFunction": ["SMDPad"] }, { ".N": ["Ω*"] }))];
const quarter = stroke(arc(R, 0, 0, R, 1), MM);
const cutOut = { kind: "disc", x: 0, y: 0, diameter: 2 * MM, clear: true };
const CLEAR = { ...PLAIN_INK, clear: true };
const plate = flash({ kind: "rectangle", width: 8 * MM, height: 8 * MM }, 0, 0);
const manyPens = Array.from({ length: 10_000 }, (_, i) => flash(circle(1000 + i), 0, 0));
const AREAS = {
  "a pad of 6000 corners with a cut-out, over a dot": [
    [flash(circle(MM), 0, 0), ...pad(polygonPad(6000, cutOut))],
    8.25 * PI,
  ],
  "a clear macro with a cut-out": [[plate, flash(polygonPad(4, cutOut), 0, 0, CLEAR)], 46 + PI],
  "a macro with a cut-out in a clear block": [
    [plate, instance(pad(polygonPad(4, cutOut)), rotation(10), true)],
    46 + PI,
  ],
  "what comes after 10,000 apertures": [
    [...manyPens, quarter, flash({ ...circle(4 * MM), hole: 2 * MM }, -2 * MM, -2 * MM)],
    4.75 * PI,
  ],
  "an empty layer": [[], 0],
  "a ring pad": [pad({ ...circle(4 * MM), hole: 2 * MM }), 3 * PI],
  "an obround": [pad({ kind: "obround", width: 6 * MM, height: 2 * MM }), 8 + PI],
  "a hexagon": [pad({ kind: "regular", diameter: 6 * MM, corners: 6, rotation: -10 }), 23.383],
  "a 16-gon": [pad({ kind: "regular", diameter: 6 * MM, corners: 16, rotation: 0 }), 27.553],
  "a turned, rounded pad": [
    pad(transformShape(roundedRectangle(6 * MM, 4 * MM, MM), rotation(30))),
    20 + PI,
  ],
  "a turned pad with a hole": [
    pad(transformShape({ kind: "rectangle", width: 6e6, height: 4e6, hole: 2e6 }, rotation(30))),
    24 - PI,
  ],
  "a pad of 48 corners": [pad(polygonPad(48)), 28.194],
  "a pad of 49 corners": [pad(polygonPad(49)), 28.197],
  "a 64-gon": [pad({ kind: "regular", diameter: 6 * MM, corners: 64, rotation: 0 }), 28.229],
  "a pad of 6000 corners": [pad(polygonPad(6000)), 9 * PI],
  "a stroke of no length": [[stroke(polyline([0, 0, 0, 0]), 4 * MM)], 4 * PI],
  "a sliver of arc": [[stroke(arc(R, 0, R, 2, 1), 2 * MM)], PI],
  "an arc that is all but closed": [[stroke(arc(R, 0, R, 2, -1), MM)], 6 * PI],
  "a whole circle": [[stroke(arc(R, 0, R, 0, 1), MM)], 6 * PI],
  "a mirrored arc": [[instance([quarter], MIRROR_X)], 1.75 * PI],
  "a round region": [[region(arc(R, 0, R, 0, -1))], 9 * PI],
  "a clear region": [
    [region(square), region(circlePath(2 * MM, 2 * MM, MM), { ...PLAIN_INK, clear: true })],
    16 - PI,
  ],
  "copies of a block": [
    [0, -4.5 * MM].map((dx) => instance([region(square)], translation(dx, 0))),
    32,
  ],
};

for (const [what, [graphics, area]] of Object.entries(AREAS)) {
  testNeeding(["gerbv", "pngtopnm"], `gerbv draws ${what} at its area, silently`, async () => {
    using folder = scratch({ "a.gbr": await text(graphics) });
    const picture = await gerbvPicture(folder.path("a.gbr"), [-5, -5, 5, 5], 1200);
    assert.equal(picture.messages, "");
    const found = inkArea(picture, 1200);
    assert.ok(Math.abs(found - area) <= 0.03 * area, `${found} mm² for ${area} mm²`);
  });
}
