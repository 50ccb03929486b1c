import { Report } from "../../../base/report.ts";
import { Board } from "../../../design/board.ts";
import { raw } from "../../../design/raw.ts";
import type { Path } from "../../../geometry/path.ts";
import { loadPolygonKit, type PolygonKit } from "../../../geometry/polygon-kit.ts";
import { sealSavedFills } from "../../../plot/pour/saved/seal.ts";
import { isGraphic, readGraphic } from "../graphic.ts";
import { isFabricated, layersOf } from "../layers.ts";
import { type Node, parseSexpr } from "../sexpr.ts";
import { addDrawing, addSegment } from "./add-drawing.ts";
import { addOutline } from "./add-outline.ts";
import { addParts } from "./add-parts.ts";
import { addText } from "./add-text.ts";
import { addVia } from "./add-via.ts";
import { addZone } from "./add-zone.ts";
import { allowZoneChords, applyRules } from "./apply-rules.ts";
import { attachEnds } from "./attach-ends.ts";
import { Nets } from "./nets.ts";
import { type ProjectFile, readProject } from "./project.ts";
import type { Reading } from "./reading.ts";
import { readSetup } from "./setup.ts";

/** What is read before the other items, and what KiCad does not plot. */
// deno-fmt-ignore
const PASSED_OVER = new Set([
  "version", "generator", "generator_version", "host", "general", "paper", "title_block", "layers",
  "setup", "property", "net", "footprint", "module", "via", "group", "generated", "image",
  "embedded_fonts", "embedded_files",
]);

/** Makes a board, in millimetres, of the text of a .kicad_pcb and of its project file. */
export async function readKicadBoard(
  text: string,
  file: string,
  projectFile?: ProjectFile,
): Promise<Board> {
  const board = boardOf(await loadPolygonKit(), parseSexpr(text, file), projectFile);
  if (board[raw].pours.size > 0) await sealSavedFills(board);
  return board;
}

function boardOf(kit: PolygonKit, root: Node, projectFile: ProjectFile | undefined): Board {
  if (root.name !== "kicad_pcb") {
    const hint = /^(footprint|module)$/.test(root.name) ? "; openLibrary() reads footprints" : "";
    root.fail(`this holds (${root.name.slice(0, 40)} …), and not a board${hint}`);
  }
  const project = readProject(projectFile);
  const setup = readSetup(root, project);
  const board = new Board({ unit: "mm", copperLayers: setup.copperCount });
  const [state, report] = [board[raw], new Report(root.file)];
  const reading: Reading = { state, setup, project, report, kit, nets: new Nets(state, root) };
  state.specification = setup.specification;
  Object.assign(state.defaults, { maskMargin: setup.maskMargin, pasteMargin: setup.pasteMargin });
  applyRules(reading, board);
  addItems(reading, board, root);
  allowZoneChords(reading);
  attachEnds(state);
  state.sites.current = undefined;
  state.problems.push(...report.problems);
  return board;
}

function addItems(reading: Reading, board: Board, root: Node): void {
  const { state, report } = reading;
  const each = (nodes: readonly Node[], add: (node: Node) => void): void => {
    for (const node of nodes) {
      state.sites.current = report.site(node.line);
      report.at(node.line, () => add(node));
    }
  };
  // Pads and vias come first, so that the tracks find them.
  const footprints = addParts(reading, [...root.all("footprint"), ...root.all("module")]);
  each(root.all("via"), (node) => addVia(reading, node));
  const edges: Path[] = footprints.flatMap(({ edges }) => edges);
  const items = root.children.filter(({ name }) => !PASSED_OVER.has(name));
  each([...items, ...footprints.flatMap(({ zones }) => zones)], (node) => {
    if (node.name === "segment") addSegment(reading, node);
    else if (node.name === "arc") addDrawing(reading, node, "gr_arc");
    else if (layersOf(node).includes("Edge.Cuts")) addEdge(reading, node, edges);
    else if (node.name === "zone") addZone(reading, board, node);
    else if (node.name === "gr_text" || node.name === "gr_text_box") addText(reading, node);
    else if (isGraphic(node)) addDrawing(reading, node);
    else addOther(reading, node);
  });
  addOutline(state.outline, edges);
}

function addEdge({ state, report }: Reading, node: Node, edges: Path[]): void {
  if (!isGraphic(node)) {
    return report.warn(node.line, `(${node.name} …) on Edge.Cuts is left out of the outline`);
  }
  const graphic = readGraphic(node);
  if (!graphic) return;
  edges.push(graphic.path);
  if (graphic.width > 0) state.outline.width = graphic.width;
}

function addOther(reading: Reading, node: Node): void {
  const layers = layersOf(node);
  if (layers.length > 0 && !layers.some(isFabricated)) return;
  const where = layers.length > 0 ? ` on ${layers[0]}` : "";
  const text = node.name === "dimension" && node.child("gr_text");
  if (text) addText(reading, text);
  const loss = text ? "is drawn without its lines" : "is not understood, and is left out";
  reading.report.warn(node.line, `(${node.name.slice(0, 40)} …)${where} ${loss}`);
}
