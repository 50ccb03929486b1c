import { Part } from "../../design/part.ts";
import { PartType } from "../../design/part-type.ts";
import type { Pose } from "../../design/pose.ts";
import { raw } from "../../design/raw.ts";
import type { BoardState } from "../../design/state.ts";
import type { Footprint, OsmondPart } from "./design.ts";
import type { Loading } from "./loading.ts";
import { letterSizes, makeType, toLabelSpec } from "./make-type.ts";

/** Adds the text's parts, or none of them if one is refused. */
export function addParts(loading: Loading, types: Map<string, PartType>): void {
  const { state, design, report, parts } = loading;
  const added: Part[] = [];
  const values = new Map<Part, string>();
  const copies = new Map<string, number>();
  try {
    for (const given of design.parts) {
      const name = (given.subDesign > 0 ? `[${given.subDesign}]` : "") + given.name;
      // A netlist lists again the parts that the board has already.
      const known = given.at || parts.has(name) ? undefined : state.parts.get(name);
      const part = known ?? report.at(given.line, () => {
        return addPart(loading, given, freeName(state, name, copies), types);
      });
      if (!known) added.push(part);
      else if (given.value !== "") values.set(known, given.value);
      if (known && known.type.name !== given.type) {
        const message = `${name} is on the board as ${known.type.name}, and stays so, ` +
          `though the text says ${given.type}`;
        report.warn(given.line, message, "other type");
      } else if (given.name !== "" && part.name !== name) {
        const message = `the name ${name} is taken, so this part is ${part.name}`;
        report.warn(given.line, message, "name taken");
      }
      if (!parts.has(name)) parts.set(name, []);
      parts.get(name)!.push(part);
    }
  } catch (error) {
    for (const part of added) part.remove();
    throw error;
  }
  for (const [part, value] of values) part.value = value;
}

function freeName(state: BoardState, name: string, copies: Map<string, number>): string {
  if (name === "") return "unnamed?";
  let free = name;
  while (state.parts.has(free)) {
    copies.set(name, (copies.get(name) ?? 1) + 1);
    free = `${name}#${copies.get(name)}`;
  }
  return free;
}

function addPart(
  loading: Loading,
  given: OsmondPart,
  name: string,
  types: Map<string, PartType>,
): Part {
  const { state, style, report } = loading;
  const { at, value, rotation, flipped } = given;
  const pose = { x: 0, y: 0, ...at, rotation, mirrored: flipped };
  const listed = types.get(given.type) ?? state.types.get(given.type);
  const drawsItself = given.pins.length + given.paths.length > 0;
  const type = drawsItself ? makeType(given.type, given, style, report, pose) : listed;
  if (drawsItself && (listed || flipped)) {
    const message =
      `${name} has pins or lines of its own; guessed that they are its whole footprint`;
    report.warn(given.line, message, "own footprint");
  }
  if (!type && at) {
    const message = `${name} is deferred, since its type ${given.type} is not defined; ` +
      "load its library first";
    report.warn(given.line, message, `no type ${given.type}`);
  }
  state.sites.current = report.site(given.line);
  const part = new Part(
    state,
    type ?? new PartType({ name: given.type, unit: "mm" }),
    name,
    type && at,
    {
      value,
      rotation,
      front: !flipped,
    },
  );
  part[raw].awaitsType = !type;
  if (type) setLabels(loading, part, given, pose);
  return part;
}

function setLabels(loading: Loading, part: Part, given: OsmondPart, pose: Pose): void {
  const { design, style, report } = loading;
  const own: Footprint["labels"] = given.at ? given.labels : {};
  if (part.name !== given.name) part.nameLabel.text = given.name;
  for (const kind of ["name", "value"] as const) {
    const label = part[`${kind}Label`];
    const size = (own[kind] ?? design.types.get(given.type)?.labels[kind])?.size;
    if (own[kind]) {
      label[raw].spec = toLabelSpec(own[kind], style.shown[kind], pose);
      label[raw].upright = false;
    }
    if (size) label[raw].width = letterSizes(size).width;
    if (!style.shown[kind]) label.visible = false;
    if (given.at && label.visible && label.text !== "") report.note(given.line, FONT_NOTE);
  }
}

/** Says that lettering will not match Osmond's stroke for stroke. */
export const FONT_NOTE =
  "text is drawn in Pegboard's font, so its shapes and lengths differ from Osmond's";
