import assert from "node:assert/strict";
import { raw } from "../../lib/design/raw.ts";
import * as f from "../../lib/footprints/index.ts";
import { gullWing, landFor } from "../../lib/footprints/land.ts";
import { CATALOG, padsOf } from "./catalog.ts";

const places = (type) => padsOf(type).map(({ name, x, y }) => [name, x, y]);

Deno.test("a land follows the IPC-7351 formulas, as worked by hand", () => {
  // Z = 5.8 + 0.7 + 0.415, G = 4.977 - 0.7 - 1.299 and X = 0.31 + 0.06 + 0.229, each to 0.05.
  const leads = { span: [5.8, 6.2], foot: [0.4, 1.27], width: [0.31, 0.51] };
  assert.deepEqual(landFor(leads, gullWing(1.27)), { outer: 3.45, inner: 1.5, width: 0.6 });
});

Deno.test("a single row of a header runs down Y from a square pin 1", () => {
  const type = f.header({ pins: 3 });
  assert.deepEqual(places(type), [["1", 0, 2.54], ["2", 0, 0], ["3", 0, -2.54]]);
  assert.deepEqual(type[raw].pins.map((pin) => pin.near.shape), ["rectangular", "oval", "oval"]);
});

Deno.test("parts that lie along X have pin 1 on the left and are centred", () => {
  const types = CATALOG.filter(({ name }) => /^(\d|LED|SOD|SM|Axial|Radial|TO-92)/.test(name));
  assert.equal(types.length, 36);
  for (const type of types) {
    const pads = padsOf(type);
    assert.ok(pads[0].name === "1" && pads[0].x < 0 && pads[0].x === -pads.at(-1).x, type.name);
    assert.ok(pads.every((pad) => pad.y === 0), type.name);
  }
});

Deno.test("packages are numbered anticlockwise from the top of the left side", () => {
  for (const type of CATALOG.filter(({ name }) => /^(SOT|SOIC|TSSOP|QF|DIP)/.test(name))) {
    const pads = padsOf(type).filter((_, i) => type[raw].pins[i].purpose !== "heatsink");
    const turn = ({ x, y }) => Math.atan2(y, x) - Math.atan2(pads[0].y, pads[0].x);
    const angles = pads.map((pad) => (turn(pad) + 2 * Math.PI) % (2 * Math.PI));
    assert.deepEqual(pads.map((pad) => pad.name), pads.map((_, i) => `${i + 1}`), type.name);
    assert.deepEqual(angles, angles.toSorted((a, b) => a - b), type.name);
    assert.ok(pads[0].y > 0 && pads[0].x < 0 && pads[1].x < 0, type.name);
  }
});

Deno.test("BGA rows skip the letters that JEDEC skips, and go on with two", () => {
  const { pinNames } = f.bga({ rows: 41, columns: 1, pitch: 1, body: 42 });
  const rows = pinNames.map((name) => name.slice(0, -1));
  assert.equal(rows.slice(0, 22).join(" "), "A B C D E F G H J K L M N P R T U V W Y AA AB");
  assert.deepEqual(rows.slice(-2), ["AY", "BA"]);
});

Deno.test("missing balls leave the others where they were", () => {
  const type = f.bga({ rows: 3, pitch: 1, body: 4, missing: ["A1", "C3-B2"] });
  assert.deepEqual(places(type), [["A2", 0, 1], ["A3", 1, 1], ["B1", -1, 0], ["C1", -1, -1]]);
});

Deno.test("thermal vias are part of the exposed pad's pin, and lie within it", () => {
  const type = f.qfn({ pins: 32, body: 5, pitch: 0.5, exposedPad: 3.45, thermalVias: true });
  const vias = padsOf(type).filter((pad) => pad.hole > 0);
  assert.equal(vias.length, 4);
  assert.ok(vias.every(({ name, x, y }) => name === "33" && Math.hypot(x, y) + 0.3 < 3.45 / 2));
  assert.equal(type.pinNames.length, 33);
  assert.equal(type[raw].mount, "smd");
});

Deno.test("holes, fiducials and test points are not bought and get no paste", () => {
  const plated = f.mountingHole("M3", { plated: true });
  for (const type of [f.mountingHole(3), plated, f.fiducial(), f.testPoint()]) {
    assert.equal(type[raw].mount, "none");
    assert.ok(!type[raw].pins[0].near?.paste);
  }
  assert.equal(f.mountingHole(3)[raw].pins[0].hole.plated, false);
  assert.equal(plated[raw].pins[0].hole.plated, true);
  assert.equal(f.fiducial()[raw].pins[0].near.maskMargin, 500_000);
});

Deno.test("the same part is the same frozen object, however it is asked for", () => {
  assert.equal(f.chip("0805"), f.chip("0805"));
  assert.equal(f.header({ pins: 3 }), f.header(Object.freeze({ pitch: 2.54, rows: 1, pins: 3 })));
  assert.equal(f.mountingHole("M3"), f.mountingHole(3.2));
  assert.ok(Object.isFrozen(f.chip("0805")));
});

Deno.test("each option changes the type, so none is lost to an earlier call", () => {
  const variations = {
    header: [{ pins: 4 }, { pins: 6, rows: 2, pitch: 2, hole: 1.1 }],
    dip: [{ pins: 8 }, { pins: 6, rowSpacing: 10.16 }],
    soic: [{ pins: 16 }, { pins: 14, wide: true }],
    axial: [{}, { pitch: 12.7, length: 6, diameter: 2, hole: 0.9, polarized: true }],
    radial: [{ diameter: 8, pitch: 3.5 }, { diameter: 7, pitch: 3, hole: 0.9, polarized: true }],
    qfp: [{ pins: 32, body: 7, pitch: 0.8 }, { pins: 28, body: 8, pitch: 0.5 }],
    qfn: [
      { pins: 16, body: 4, pitch: 0.65, exposedPad: 2 },
      { pins: 12, body: 5, pitch: 0.5, exposedPad: [2, 2.1], thermalVias: true },
    ],
    bga: [
      { rows: 4, columns: 4, pitch: 1, body: 6 },
      { rows: 5, columns: 5, pitch: 0.8, body: [6, 7], pad: 0.45, missing: ["A1"] },
    ],
    to92: [{}, { pitch: 2.54 }],
    fiducial: [{}, { diameter: 1.5 }],
    testPoint: [{ diameter: 2 }, { diameter: 3, hole: 1 }],
  };
  const drawn = ({ [raw]: { pins, body } }) => ({ pins, body });
  for (const [name, [base, changes]] of Object.entries(variations)) {
    for (const [key, value] of Object.entries(changes)) {
      const [before, after] = [f[name](base), f[name]({ ...base, [key]: value })];
      assert.notDeepEqual(drawn(after), drawn(before), `${name}'s ${key}`);
    }
  }
});

Deno.test("a wrong argument is refused with the cause and the way out", () => {
  const qfn = { pins: 16, body: 3, pitch: 0.5 };
  const bga = { rows: 10, pitch: 0.8, body: 9 };
  const cases = [
    [() => f.chip("0806"), /did you mean "0805"/],
    [() => f.chip(805), /"0805".*not 805/],
    [() => f.sot("SOT-23"), /must be "23", .*not "SOT-23"/],
    [() => f.sod("sma"), /did you mean "SMA"/],
    [() => f.mountingHole("m3"), /did you mean "M3"/],
    [() => f.header(3), /takes an object of options, not 3/],
    [() => f.header({ pin: 3 }), /did you mean "pins"/],
    [() => f.header({ pins: 3, pitch: 100 }), /millimetres.*for 100 mil write 2.54/],
    [() => f.header({ pins: 3, pitch: 0.1 }), /for 0.1 inch write 2.54/],
    [() => f.mountingHole(125), /for 125 mil write 3.175/],
    [() => f.dip({ pins: 8, rowSpacing: 300 }), /for 300 mil write 7.62/],
    [() => f.header({ pins: 5, rows: 2 }), /cannot share 5 pins evenly/],
    [() => f.header({ pins: 2, pitch: 1.27, hole: 1 }), /pitch of at least 1.45 mm/],
    [() => f.dip({ pins: 7 }), /cannot share 7 pins/],
    [() => f.soic({ pins: 9 }), /has 8, 14 or 16 pins, not 9/],
    [() => f.soic({ pins: "8" }), /must be a number/],
    [() => f.radial({ diameter: NaN, pitch: 2 }), /must be a number, not NaN/],
    [() => f.radial({ diameter: 4, pitch: 3, hole: 2 }), /1.33 mm at most/],
    [() => f.axial({ pitch: 5.08 }), /does not fit between holes/],
    [() => f.qfp({ pins: 64, body: 7, pitch: 0.5 }), /16 pins .* do not fit/],
    [() => f.qfp({ pins: 32, body: 7, pitch: 0.6 }), /0.4, 0.5, 0.65, 0.8 or 1 mm, not 0.6/],
    [() => f.qfn(qfn), /from the data sheet, or false/],
    [() => f.qfn({ ...qfn, exposedPad: 2.2 }), /2 mm at most/],
    [() => f.qfn({ ...qfn, exposedPad: false, thermalVias: true }), /need an exposedPad/],
    [() => f.qfn({ ...qfn, exposedPad: 1, thermalVias: true }), /over 1.2 mm/],
    [() => f.bga({ ...bga, missing: ["I1"] }), /no ball I1.*A1 to K10/],
    [() => f.bga({ ...bga, missing: ["A1-K10"] }), /every ball/],
    [() => f.bga({ ...bga, body: 7 }), /more than a body of 7 by 7/],
    [() => f.bga({ ...bga, pad: 0.8 }), /pad must be from 0.1 to 0.65 mm/],
    [() => f.testPoint({ diameter: 1, hole: 0.9 }), /at least 1.2 mm/],
  ];
  for (const [call, message] of cases) assert.throws(call, { name: "PegboardError", message });
});
