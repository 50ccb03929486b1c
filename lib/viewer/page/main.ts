// Joins the parts of the page to each other and to the server.
import type { Problem } from "../../base/problem.ts";
import type { Point } from "../../geometry/transform.ts";
import type { ServerMessage } from "../protocol.ts";
import { BoardView } from "./board-view.ts";
import { BoardCanvas } from "./canvas/board-canvas.ts";
import { Connection } from "./connection.ts";
import { byId } from "./dom.ts";
import { bindKeys } from "./keys.ts";
import { Measure } from "./measure.ts";
import { CommandPanel } from "./panels/command-panel.ts";
import { showError } from "./panels/problems.ts";
import { Questions } from "./panels/questions.ts";
import { Selection } from "./panels/selection.ts";
import { shortcutsOf } from "./shortcuts.ts";

const connection = new Connection(receive, () => {
  questions.drop();
  setStatus({ connected: false });
});
const canvas: BoardCanvas = new BoardCanvas(byId("board"), {
  hover: (point) => measure.follow(point),
  click: (point, { shiftKey }) => click(point, shiftKey),
  sharp: fetchHiddenLayers,
});
const view = new BoardView(canvas);
const measure = new Measure(canvas);
const selection = new Selection(canvas, connection);
const commands = new CommandPanel(connection, (running) => setStatus({ running }));
const questions = new Questions(connection);
bindKeys(shortcutsOf({ canvas, view, measure, selection, commands, click, toggleValues, stop }));

const status = { connected: false, trusted: false, busy: false, running: false, failed: false };
let shown: { serial: number; problems: readonly Problem[] } | undefined;
let partial = false;

function receive(message: ServerMessage): void {
  switch (message.kind) {
    case "hello":
      document.title = `${message.source} · Pegboard`;
      byId("name").textContent = byId("name").title = message.source;
      selection.shared = message.trusted && message.repl;
      for (const id of ["commands", "values"]) {
        byId<HTMLButtonElement>(id).disabled = !message.repl;
      }
      view.connect(message.source);
      showError(undefined);
      return setStatus({ connected: true, trusted: message.trusted, busy: false, failed: false });
    case "busy":
      return setStatus({ busy: message.busy });
    case "picture":
      shown = { serial: message.serial, problems: message.problems };
      partial = message.partial;
      view.show(message.picture, message.moveCamera);
      view.showProblems(message.problems);
      measure.suggestUnit(message.picture.unit);
      selection.setParts(message.picture.parts);
      byId("board").dataset.serial = String(message.serial);
      return;
    case "blocks":
      if (message.serial === shown?.serial) canvas.supply(message.blocks);
      return;
    case "findings":
      if (message.serial !== shown?.serial) return;
      return view.showProblems([...shown.problems, ...message.findings], message.airwires);
    case "error":
      showError(message.problem);
      return setStatus({ failed: message.problem !== undefined });
    case "selection":
      return selection.showSelected(message.parts);
    case "dialog":
      return questions.add(message);
    case "dialogClosed":
      return questions.drop(message.id);
    case "output":
      return commands.print(message.text, message.stream);
    case "refused":
      return commands.complain(message.message);
  }
}

function fetchHiddenLayers(): void {
  if (partial) connection.send({ kind: "blocks" });
  partial = false;
}

function setStatus(change: Partial<typeof status>): void {
  const { connected, trusted, busy, running, failed } = Object.assign(status, change);
  const [state, words] = !connected
    ? ["failed", "The server has stopped; waiting for it"]
    : busy || running
    ? ["busy", "Running"]
    : failed
    ? ["failed", "Failed; fix the source and save it"]
    : ["ready", trusted ? "Live" : "Live, but only to look: open the address that was printed"];
  byId("status").dataset.state = state;
  byId("status").textContent = words;
  byId("stop").hidden = state !== "busy" || !trusted;
}

function click(point: Point, shift: boolean): void {
  if (measure.rulerIsOut) measure.mark(point);
  else selection.pickAt(point, shift);
}

function stop(): void {
  connection.send({ kind: "interrupt" });
}

function toggleValues(): void {
  if (view.hasReadings) view.toggle("values");
  else commands.run("board.sim.showOperatingPoint = true");
}
