import { Part } from "../../../design/part.ts";
import { raw } from "../../../design/raw.ts";
import { connect } from "../../../design/signal-members.ts";
import {
  type FootprintContext,
  type KicadFootprint,
  readFootprint,
} from "../footprint/read-footprint.ts";
import type { Node } from "../node.ts";
import { waive } from "./apply-rules.ts";
import type { Reading } from "./reading.ts";

/** Adds each footprint as a part with a type of its own, since KiCad lets each be edited. */
export function addParts(reading: Reading, nodes: readonly Node[]): KicadFootprint[] {
  const { state, setup, report, nets } = reading;
  const context: FootprintContext = {
    version: setup.version,
    warn: (node, message) => report.warn(node.line, message),
    board: setup,
    pads: new Map(),
  };
  const copies = new Map<string, number>();
  return nodes.map((node) =>
    report.at(node.line, () => {
      const footprint = readFootprint(node, context);
      const { type, pose, reference, value, populate, fields, pads } = footprint;
      state.sites.current = report.site(node.line);
      const options = { value, populate, fields, rotation: pose.rotation, front: !pose.mirrored };
      const name = freeName(reading, footprint, node, copies);
      const part = new Part(state, type, name, { x: pose.x, y: pose.y }, options);
      if (part.name !== reference) part.nameLabel.text = reference;
      if (!state.types.has(type.name)) state.types.set(type.name, type);
      part[raw].pins.forEach((pin, i) => {
        const signal = nets.of(pads[i]);
        if (signal) connect(pin, signal);
      });
      allowOwnClearance(reading, part, [node, ...pads]);
      return footprint;
    })
  );
}

function freeName(
  { state, report }: Reading,
  { reference, type }: KicadFootprint,
  node: Node,
  copies: Map<string, number>,
): string {
  // A name that ends in ? would take the next free number, which a later part may have.
  const base = reference.replace(/\?$/, "*") || "unnamed";
  let name = base;
  while (state.parts.has(name)) {
    copies.set(base, (copies.get(base) ?? 1) + 1);
    name = `${base}#${copies.get(base)}`;
  }
  if (name !== base && type[raw].mount !== "none" && type.pinNames.length > 0) {
    report.warn(node.line, `the name ${base} is taken, so this part is ${name}`, "name taken");
  }
  return name;
}

// In KiCad the clearance of a pad or a footprint beats that of its net class, even if it is less.
function allowOwnClearance(reading: Reading, part: Part, items: readonly Node[]): void {
  const own = items.map((item) => item.child("clearance")?.length() ?? 0).filter((gap) => gap > 0);
  if (own.length === 0) return;
  waive(reading, "clearance", "its footprint has a clearance of its own", {
    parts: [part.name],
    atLeast: Math.max(own.reduce((a, b) => Math.min(a, b)), reading.project.least("min_clearance")),
  });
}
