// Compares what we plot of a board with KiCad's own Gerber and drill files.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { saveStack } from "../../../../mod.ts";
import { emptyBox, includePath, padBox } from "../../../../lib/geometry/box.ts";
import { disagreement, gerbvPicture } from "../../../support/pictures.ts";
import { scratch } from "../../../support/run.ts";

const DPI = 500;

/** Gives the share of the ink that differs on each layer that is wanted, text aside. */
export async function differences(stack, theirs, wanted, [dx, dy] = [0, 0], dpi = DPI) {
  using folder = scratch();
  const copper = stack.layers.filter(({ role }) => role.endsWith("copper")).length;
  const edge = stack.layers.find(({ role }) => role === "outline").graphics
    .reduce((box, { path }) => includePath(box, path), emptyBox());
  const { x0, y0, x1, y1 } = padBox(edge, 2e6);
  const window = [x0, y0, x1, y1].map((nm) => nm / 1e6);
  const shifted = window.map((mm, i) => mm + (i % 2 ? dy : dx));
  const shares = {};
  for (const layer of stack.layers.filter(({ role }) => wanted.test(role))) {
    const out = folder.path(layer.name);
    const { files } = await saveStack({ ...stack, layers: [layer] }, out, { only: ["gerber"] });
    const own = files.find(({ path }) => !path.endsWith("job"));
    const name = kicadName(layer.name, copper);
    const file = readdirSync(theirs).find((each) => each.includes(`-${name}.`));
    const pictures = await Promise.all([
      gerbvPicture(join(out, own.path), window, dpi),
      gerbvPicture(join(theirs, file), shifted, dpi),
    ]);
    for (const { kind, layer: on, graphic } of stack.origins.drawn) {
      if (kind !== "text" || on !== layer.name) continue;
      const box = padBox(includePath(emptyBox(), graphic.path), 1.2e6);
      for (const picture of pictures) blank(picture, box, { x0, y0 }, dpi);
    }
    shares[name] = disagreement(...pictures);
  }
  return shares;
}

/** Asserts that a stack has just the holes and slots of KiCad's metric drill files. */
export function assertSameHoles(stack, theirs, [dx, dy] = [0, 0]) {
  const ours = stack.layers.flatMap(({ holes, slots }) => [
    ...holes.map(({ x, y, diameter, plated }) => [x, y, 0, diameter, +plated * 1e6]),
    ...slots.map((
      { path: { points: [x0, y0, x1, y1] }, diameter, plated },
    ) => [(x0 + x1) / 2, (y0 + y1) / 2, Math.hypot(x1 - x0, y1 - y0), diameter, +plated * 1e6]),
  ]).map((hole) => hole.map((nm, i) => nm / 1e6 + ([dx, dy][i] ?? 0)));
  const files = readdirSync(theirs).filter((name) => name.endsWith(".drl"));
  const expected = files.flatMap((name) => holesIn(join(theirs, name)));
  assert.equal(ours.length, expected.length);
  for (const hole of expected) {
    const match = ours.findIndex((own) => own.every((mm, i) => Math.abs(mm - hole[i]) < 0.003));
    assert.ok(match >= 0, `no hole like ${hole}`);
    ours.splice(match, 1);
  }
}

function holesIn(file) {
  const text = readFileSync(file, "utf8");
  const unit = text.includes("INCH") ? 25.4 : 1;
  const tools = new Map([...text.matchAll(/^T(\d+)C([\d.]+)/gm)].map(([, n, d]) => [n, +d]));
  const point = "X([-\\d.]+)Y([-\\d.]+)";
  const hits = new RegExp(`^T(\\d+)\\s|${point}(?:(?:G85|\\s+M15\\s+G01)${point})?`, "gm");
  let size;
  return [...text.matchAll(hits)].flatMap(([, tool, x0, y0, x1 = x0, y1 = y0]) => {
    if (tool) size = tools.get(tool);
    if (tool) return [];
    const hole = [(+x0 + +x1) / 2, (+y0 + +y1) / 2, Math.hypot(x1 - x0, y1 - y0), size];
    return [[...hole.map((value) => value * unit), file.includes("NPTH") ? 0 : 1]];
  });
}

function kicadName(name, copper) {
  if (name === "outline") return "Edge_Cuts";
  const number = Number(name.slice(1));
  if (name[0] !== "L") return `${"FB"[number - 1]}_${name[0] === "M" ? "Mask" : "Paste"}`;
  return `${number === 1 ? "F" : number === copper ? "B" : `In${number - 1}`}_Cu`;
}

function blank({ ink, width, height }, box, origin, dpi) {
  const pixel = (nm, most) => Math.max(0, Math.min(most, Math.round(nm / 25.4e6 * dpi)));
  const [left, right] = [box.x0, box.x1].map((x) => pixel(x - origin.x0, width));
  const [bottom, top] = [box.y0, box.y1].map((y) => height - pixel(y - origin.y0, height));
  for (let y = top; y < bottom; y++) ink.fill(0, y * width + left, y * width + right);
}
