import type { Point } from "../../geometry/transform.ts";
import type { BoardView } from "./board-view.ts";
import type { BoardCanvas } from "./canvas/board-canvas.ts";
import { byId } from "./dom.ts";
import type { Shortcut } from "./keys.ts";
import type { Measure } from "./measure.ts";
import type { CommandPanel } from "./panels/command-panel.ts";
import type { Selection } from "./panels/selection.ts";

const ZOOM_STEP = 1.5;
/** In CSS pixels. The fine step is for aiming at a pad. */
const PAN_STEP = 60, FINE_PAN_STEP = 4;
const ARROWS: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The parts of the page that keys act on. */
export interface Controls {
  readonly canvas: BoardCanvas;
  readonly view: BoardView;
  readonly measure: Measure;
  readonly selection: Selection;
  readonly commands: CommandPanel;
  click(point: Point, shift: boolean): void;
  toggleValues(): void;
  stop(): void;
}

/** Gives every key of the viewer. */
export function shortcutsOf(controls: Controls): Shortcut[] {
  const { canvas, view, measure, selection, commands } = controls;

  function pan(key: string, fine: boolean): void {
    const [right, down] = ARROWS[key].map((way) => way * (fine ? FINE_PAN_STEP : PAN_STEP));
    byId("board").focus({ focusVisible: true } as FocusOptions);
    canvas.panBy(right, down);
    measure.follow(canvas.place);
  }

  function escape(): void {
    if (commands.isOpen) commands.setOpen(false);
    else if (measure.rulerIsOut) measure.toggleRuler();
    else selection.clear();
    byId("board").focus();
  }

  const press = (key: string, button: string, does: string, run: () => void): Shortcut => (
    { keys: [key], button, does, run }
  );
  return [
    {
      keys: Object.keys(ARROWS),
      does: "Pan; finely with Shift",
      yieldsTo: "[type=range], #log",
      run: pan,
    },
    {
      keys: ["Enter"],
      does: "Click at the centre",
      yieldsTo: "button, input",
      run: (_, shift) => controls.click(canvas.place, shift),
    },
    { keys: ["+", "="], does: "Zoom in", run: () => canvas.zoomBy(ZOOM_STEP) },
    { keys: ["-"], does: "Zoom out", run: () => canvas.zoomBy(1 / ZOOM_STEP) },
    press("0", "fit", "Fit the board", () => canvas.fit()),
    press("v", "finished", "Finished board", () => view.toggle("finished")),
    press("t", "top", "Look from the top", () => view.setSide("top")),
    press("b", "bottom", "Look from the bottom", () => view.setSide("bottom")),
    {
      keys: ["[", "]"],
      does: "Previous or next layer",
      run: (key) => view.layers.step(key === "]" ? 1 : -1),
    },
    { keys: ["h"], does: "Hide or show that layer", run: () => view.layers.toggle() },
    press("g", "grid", "Grid", () => view.toggle("grid")),
    press("a", "airwires", "Airwires", () => view.layers.toggle("airwires")),
    press("o", "values", "Operating-point voltages", controls.toggleValues),
    press("r", "ruler", "Ruler", () => measure.toggleRuler()),
    press("u", "unit", "Millimetres or mils", () => measure.toggleUnit()),
    { keys: ["f"], does: "Find by name", run: () => byId<HTMLInputElement>("search").select() },
    {
      keys: ["p", "n"],
      does: "Previous or next finding",
      run: (key) => view.findings.step(key === "n" ? 1 : -1),
    },
    press("/", "commands", "Command panel", () => {
      commands.setOpen(!commands.isOpen || document.activeElement !== byId("commands"));
    }),
    press("x", "stop", "Stop the script", controls.stop),
    { keys: ["Escape"], does: "Close, or clear the selection", run: escape },
  ];
}
