import { createLayer, type Layer } from "../../artwork/layer.ts";
import type { LayerSource } from "../../artwork/source.ts";
import type { Placement } from "../../artwork/stack.ts";
import { PegboardError, type Problem } from "../../base/problem.ts";
import { MM } from "../../geometry/units.ts";
import { readComponents } from "./components.ts";
import { plainBytes } from "./file-text.ts";
import { Interpreter } from "./interpreter.ts";
import { Reporter } from "./reporter.ts";
import { FileScanner, type Include } from "./scan-file.ts";
import { isGerber } from "./sniff.ts";
import type { TableFile } from "./table-apertures.ts";

/** What reading a Gerber file needs beyond its bytes. */
export interface GerberOptions {
  /** The file's name, for the layer and for problems. */
  readonly file: string;
  /** Gives a file beside this one, for the IF command. It is never asked for a path. */
  readonly include?: Include;
  /** Where to look for the apertures of an RS-274D file. */
  readonly apertureTables?: readonly TableFile[];
}

/** The content of a Gerber file. */
export interface GerberContent {
  /** The image, with the role `other` and every file attribute. */
  readonly layer: Layer;
  /** The parts, if it is a component layer. */
  readonly placements: Placement[];
  readonly problems: Problem[];
}

/** Reads a Gerber file of any age. It throws if the image cannot be known. */
export function readGerber(bytes: Uint8Array, options: GerberOptions): GerberContent {
  const { file, include, apertureTables = [] } = options;
  const plain = plainBytes(bytes);
  if (plain.every((byte) => byte <= 32)) {
    throw new PegboardError("the file is empty; export it anew", { file, line: 1 });
  }
  const report = new Reporter(file, plain);
  const state = new Interpreter(report, apertureTables);
  try {
    const ended = new FileScanner(state, include).scan(plain);
    finish(state, ended);
  } catch (error) {
    if (!(error instanceof PegboardError) || state.format.stated || isGerber(plain)) throw error;
    throw new PegboardError(NOT_GERBER, { file, line: 1 });
  }
  const graphics = state.image.finish();
  const attributes = state.attributes.file;
  return {
    layer: createLayer(file, "other", { graphics, attributes, source: sourceOf(state) }),
    placements: readComponents(graphics, attributes),
    problems: report.problems,
  };
}

const NOT_GERBER =
  "this is not a Gerber file, or only the start of one: it has no format command " +
  "(%FS…*%) and no operation";

function finish({ plotter, blocks, format, report }: Interpreter, ended: boolean): void {
  if (plotter.inRegion) {
    if (!ended) report.fail("the file ends inside a region; it is cut short, so get it anew");
    report.warn("the last region has no G37; closed it at the end of the file");
  }
  plotter.endPath();
  blocks.finish();
  if (!format.stated && blocks.root.length === 0 && !(ended && isGerber(report.bytes))) {
    report.fail("the file ends before any format or drawing; it is cut short, so get it anew");
  }
  if (!ended) report.warn("the file has no end mark (M02), so it may be cut short");
}

function sourceOf({ format, apertures, comments }: Interpreter): LayerSource {
  return {
    format: apertures.usesTable ? "rs274d" : "gerber",
    unit: format.unit === undefined ? undefined : format.unit === MM ? "mm" : "inch",
    numberFormat: format.describe(),
    comments,
    apertures: apertures.sources,
  };
}
