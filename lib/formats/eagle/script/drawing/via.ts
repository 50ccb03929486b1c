import { PegboardError } from "../../../../base/problem.ts";
import { placeVia } from "../../board/add-via.ts";
import { isEagleCopper, LAYER } from "../../layers.ts";
import type { Arguments } from "../arguments.ts";
import type { Session } from "../session.ts";
import { tryDiameter } from "./contacts.ts";
import { checkCopper, onBoard, signalNamed } from "./draw.ts";

const SHAPES = ["square", "round", "octagon"] as const;

/** `VIA ['signal'] [diameter] [shape] [first-last] [STOP] point…` */
export function via(args: Arguments, session: Session): void {
  const { settings, place: { line } } = session;
  let name: string | undefined;
  let extent: number[] = [LAYER.top, LAYER.bottom];
  let alwaysStop = false;
  while (!args.done) {
    const quoted = args.tryQuoted();
    if (quoted !== undefined) name = quoted;
    if (quoted !== undefined || tryDiameter(args, session)) continue;
    const layers = args.tryWord((text) => /^(\d+)-(\d+)$/.exec(text)?.slice(1).map(Number));
    if (layers) extent = checkExtent(session, layers);
    const word = args.tryKeyword([...SHAPES, "stop"]);
    if (word === "stop") alwaysStop = true;
    else if (word) settings.shape = word;
    if (layers || word) continue;
    const { x, y } = args.point("a 'signal', a diameter, a shape, layers such as 1-16, or a point");
    const { drill, diameter } = settings;
    const shape = SHAPES.find((each) => each === settings.shape) ?? "round";
    if (drill === 0) throw new PegboardError("a via's drill must be more than 0");
    onBoard(session, (loading) => {
      checkCopper(session, LAYER.bottom);
      const signal = name ? signalNamed(session, name) : undefined;
      placeVia(loading, { x, y, drill, diameter, shape, extent, alwaysStop, line }, signal);
    });
  }
}

function checkExtent(session: Session, layers: number[]): number[] {
  if (layers[0] === layers[1] || !layers.every(isEagleCopper)) {
    throw new PegboardError(`a via runs between two layers from 1 to 16, not ${layers.join("-")}`);
  }
  for (const layer of layers) checkCopper(session, layer);
  return layers;
}
