import type { Side } from "../../artwork/layer.ts";
import type { Stack } from "../../artwork/stack.ts";
import type { ViewCoat, ViewSpec } from "../../artwork/view-spec.ts";
import type { Rgb } from "../../base/color.ts";
import type { Look } from "../../fab/live-session.ts";
import { longerSide, padBox } from "../../geometry/box.ts";
import { boardBody } from "../../render/board-body.ts";
import { finishedScene } from "../../render/finished-look.ts";
import type { SceneLayer } from "../../render/scene.ts";
import type { Coat, FinishedLook, Picture } from "../picture.ts";
import { Encoder } from "./encoder.ts";
import { fileLayers, viewLayers } from "./layers.ts";

const BACKGROUND: Rgb = [0.06, 0.07, 0.09];

/** Gives a stack's view, unless the stack was changed after the view was described. */
export function viewOf(stack: Stack): ViewSpec | undefined {
  return stack.view?.of === stack.layers ? stack.view : undefined;
}

/** Turns a stack, with the state of its board's view if it has one, into what the page draws. */
export function makePicture(stack: Stack, look?: Look): Picture {
  const view = viewOf(stack);
  const encoder = new Encoder();
  const encode = (coat: SceneLayer & Partial<ViewCoat>): Coat => {
    const { name = "", graphics, within, color, opacity, fill } = coat;
    const block = encoder.block(graphics);
    return { name, block, within: within && encoder.block(within), color, opacity, fill };
  };
  const body = boardBody(stack);
  const finished = (side: Side): FinishedLook => {
    const { layers } = finishedScene(stack, side, {}, body).scene;
    return { coats: layers.map(encode), within: encoder.block(body.shape) };
  };
  const { coats, layers } = view ? viewLayers(stack, view, look) : fileLayers(stack);
  const bounds = body.window;
  return {
    name: stack.name,
    bounds,
    window: view?.window ?? padBox(bounds, longerSide(bounds) / 20),
    flipped: view?.flipped ?? false,
    background: view?.background ?? BACKGROUND,
    unit: look?.unit,
    currentLayer: look?.currentLayer,
    shapes: encoder.shapes,
    blocks: encoder.blocks,
    tags: encoder.tags,
    layers,
    coats: coats.map(encode),
    highlights: view?.highlights.map(encode) ?? [],
    pointer: view?.pointer,
    finished: { top: finished("top"), bottom: finished("bottom") },
    parts: stack.placements.map(({ name, value, footprint, side, x, y }) => (
      { name, value, footprint, side, x, y }
    )),
    readings: view?.readings ?? [],
    texts: view?.texts ?? [],
    grids: view?.grids ?? [],
    messages: view?.messages ?? ["", ""],
  };
}
