import type { Rgb } from "../../base/color.ts";
import { checkInteger } from "../../base/validate.ts";
import { MAX_COPPER_LAYERS } from "../../design/layer-name.ts";
import type { Cursor, Readers } from "./cursor.ts";
import type { OsmondLayer, Settings } from "./design.ts";

/** Gives the readers of the statements that hold settings. */
export function settingsReaders(cursor: Cursor, settings: Settings): Readers {
  const layer = (kind: OsmondLayer["kind"]) => (): void => {
    const number = cursor.integer("a layer's number", 1);
    readLook(cursor.block("a layer's number"), { kind, number }, settings);
  };
  return {
    View: () => readView(cursor.block("View"), settings),
    Setup: () => readSetup(cursor.block("Setup"), settings),
    GerberOptions: () => readGerberOptions(cursor.block("GerberOptions"), settings),
    PostscriptOptions: () => cursor.block("PostscriptOptions"),
    Layer: layer("L"),
    SilkLayer: layer("S"),
    MaskLayer: layer("M"),
    AuxLayer: layer("A"),
  };
}

function readView(cursor: Cursor, settings: Settings): void {
  cursor.pick({
    HideNames: () => settings.hideNames = true,
    ShowValues: () => settings.showValues = true,
    Grid: () => settings.grid = cursor.point(),
    BackgroundColor: () => settings.colors.background = readColor(cursor),
    GridColor: () => settings.colors.imperialGrid = readColor(cursor),
    HoleColor: () => settings.colors.platedHole = readColor(cursor),
    SelectedSignalTraceColor: () => settings.colors.selectedSignal = readColor(cursor),
  });
}

function readSetup(cursor: Cursor, settings: Settings): void {
  cursor.read("Setup", {
    Layers: (line) => {
      const count = cursor.number("the number of layers");
      cursor.report.at(line, () => checkInteger(count, 1, MAX_COPPER_LAYERS, "Layers"));
      settings.layers = { line, count };
    },
    TraceWidth: () => settings.traceWidth = cursor.length("a width"),
    Spacing: () => settings.spacing = cursor.length("a spacing"),
    SolderMaskRing: () => settings.maskRing = cursor.coordinate("the mask's margin"),
    PreferImperial: () => {},
    PreferMetric: () => {},
  });
}

// The other options choose and mirror Osmond's output files, and are no part of the board.
function readGerberOptions(cursor: Cursor, settings: Settings): void {
  const auxiliary = (number: number) => (): void => {
    const name = cursor.text("a file's name");
    if (/outline|edge|profile|\.(gko|gm1)$/i.test(name)) settings.outlineLayer ??= number;
  };
  cursor.pick({ Aux1File: auxiliary(1), Aux2File: auxiliary(2) });
}

function readLook(cursor: Cursor, layer: OsmondLayer, settings: Settings): void {
  const look: Settings["looks"][number] = { layer, visible: false };
  const planeSize = (): number => cursor.coordinate("a length");
  cursor.read(`layer ${layer.kind}${layer.number}`, {
    Outer: () => {},
    Inner: () => {},
    Plane: (line) =>
      cursor.report.warn(
        line,
        `L${layer.number} is a plane layer, whose copper and thermals are not read; pour it again`,
      ),
    AnnularRing: planeSize,
    VoidRing: planeSize,
    SurroundWidth: planeSize,
    PathColor: () => look.color = readColor(cursor),
    Visible: () => look.visible = true,
  });
  settings.looks.push(look);
}

function readColor(cursor: Cursor): Rgb {
  const part = (): number => Math.min(1, cursor.integer("a colour from 0 to 65535", 0) / 65535);
  return [part(), part(), part()];
}
