// A small four-layer board, built by hand, with something for every writer.
import { flash, stroke } from "../../lib/artwork/graphic.ts";
import { createLayer } from "../../lib/artwork/layer.ts";
import { createStack } from "../../lib/artwork/stack.ts";
import { polyline, rectanglePath } from "../../lib/geometry/path.ts";
import { MM } from "../../lib/geometry/units.ts";

export function placement(name, content = {}) {
  const place = { x: 5 * MM, y: 5 * MM, side: "top", rotation: 0 };
  const part = { value: "10k", footprint: "0805", mount: "smd", populate: true, fields: new Map() };
  return { name, ...place, ...part, ...content };
}

export function testPoint(content = {}) {
  const pad = { x: 0, y: 0, width: MM, height: 0, rotation: 0, side: "top", covered: "bottom" };
  return { signal: "GND", part: "R1", pin: "1", via: false, ...pad, ...content };
}

export function sampleStack(name = "sample", content = {}) {
  const graphics = [flash({ kind: "circle", diameter: 2 * MM }, 5 * MM, 5 * MM)];
  const hole = (x, plated) => ({ x: x * MM, y: 5 * MM, diameter: MM, plated });
  const edge = stroke(rectanglePath(0, 0, 30 * MM, 20 * MM), 0.1 * MM);
  return createStack(name, {
    layers: [
      createLayer("L1", "top copper", { graphics }),
      createLayer("L2", "inner copper", { graphics }),
      createLayer("L3", "inner copper"),
      createLayer("L4", "bottom copper", { graphics }),
      createLayer("M1", "top mask", { graphics }),
      createLayer("M2", "bottom mask", { graphics }),
      createLayer("S1", "top silk"),
      createLayer("P1", "top paste"),
      createLayer("A1", "other", { graphics }),
      createLayer("A2", "other"),
      createLayer("outline", "outline", { graphics: [edge] }),
      createLayer("drill", "drill", {
        holes: [hole(5, true), hole(10, false)],
        slots: [{ path: polyline([15e6, 5e6, 18e6, 5e6]), diameter: MM, plated: true }],
      }),
      createLayer("drill 2-3", "drill", { holes: [hole(20, true)], span: [2, 3] }),
    ],
    placements: [placement("R1")],
    testPoints: [testPoint()],
    ...content,
  });
}
