/// <reference lib="dom" />
import { type Box, isEmptyBox } from "../../../geometry/box.ts";
import type { Point } from "../../../geometry/transform.ts";
import type { Picture, PlacedBlock, Tag } from "../../picture.ts";
import { Artwork } from "./artwork.ts";
import { Camera, type Place } from "./camera.ts";
import { boxOf } from "./extents.ts";
import { followGestures, type PointerEvents } from "./gestures.ts";
import { drawGrids } from "./grid.ts";
import { DEFAULT_LOOK, highlightPlan, layerPlan, type Look } from "./look.ts";
import { drawOverlays, NO_OVERLAYS, type Overlays } from "./overlays.ts";
import { css } from "./pen.ts";
import { pickAt, type Picked } from "./pick.ts";
import { Sheet } from "./sheet.ts";

export type { LayerStyle, Look } from "./look.ts";
export type { Marker, Overlays } from "./overlays.ts";
export type { Picked, Place };

/** What the canvas tells the page. Points are on the board, in nanometres. */
export interface CanvasEvents extends PointerEvents {
  /** The camera has moved. */
  moved?(): void;
  /** A frame was drawn that has nothing more to come. */
  sharp?(): void;
}

/** How far from a thing a click still picks it, in CSS pixels. */
const REACH = 4;
/** How much the rest of the board fades while something is highlighted. */
const VEIL = 0.6;

/**
 * The picture of a board, which the wheel, a drag and a pinch move. The page sizes the element with
 * CSS. Its `data-drawn` counts the objects drawn so far, `data-frames` the frames, and `aria-busy`
 * is "false" once the picture is sharp.
 */
export class BoardCanvas {
  readonly #context: CanvasRenderingContext2D;
  readonly #events: CanvasEvents;
  readonly #camera = new Camera();
  readonly #layers = new Sheet(() => this.#redraw());
  readonly #highlights = new Sheet(() => this.#redraw());
  #artwork?: Artwork;
  #look = DEFAULT_LOOK;
  #overlays = NO_OVERLAYS;
  #highlighted: readonly Tag[] = [];
  #frames = 0;
  #frameDue = false;

  constructor(element: HTMLCanvasElement, events: CanvasEvents = {}) {
    this.#context = element.getContext("2d", { alpha: false })!;
    this.#events = events;
    followGestures(element, this.#camera, events, () => this.#moved());
    const observer = new ResizeObserver(() => this.#frame());
    observer.observe(element);
    const watchDensity = (): void => {
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`)
        .addEventListener("change", watchDensity, { once: true });
      this.#redraw();
    };
    watchDensity();
    this.#measure();
  }

  /** Shows a picture. With `moveCamera` it goes to the picture's window, but not to its side. */
  show(picture: Picture, moveCamera: boolean): void {
    this.#artwork = new Artwork(picture);
    this.#plan();
    if (moveCamera) this.fit(picture.window);
  }

  /** Fills in the blocks that the picture came without. */
  supply(blocks: readonly PlacedBlock[]): void {
    if (this.#artwork?.supply(blocks)) this.#plan();
  }

  /** Changes the side, the finished view, the layers' styles or the current layer. */
  setLook(change: Partial<Look>): void {
    this.#look = { ...this.#look, ...change };
    this.#camera.mirrored = this.#look.side === "bottom";
    this.#plan();
  }

  /** Changes what lies over the board: grid, airwires, markers, ruler, selection, readings. */
  setOverlays(change: Partial<Overlays>): void {
    this.#overlays = { ...this.#overlays, ...change };
    this.#redraw();
  }

  /** Lights all that has every name of any one tag, such as `{ signal: "GND" }`, and dims the rest. */
  highlight(tags: readonly Tag[]): void {
    this.#highlighted = tags;
    this.#planHighlights();
  }

  /** Names what is visible at a point of the board, if anything there has a name. */
  pick(point: Point): Picked | undefined {
    if (!this.#artwork) return undefined;
    const { coats } = layerPlan(this.#artwork, this.#look);
    return pickAt(this.#artwork, coats, this.#look.side, point, REACH / this.#camera.place.scale);
  }

  /** Gives the box around all that `highlight` would light, on hidden layers too. */
  boxOf(tags: readonly Tag[]): Box | undefined {
    const box = this.#artwork && boxOf(this.#artwork, tags);
    return box && !isEmptyBox(box) ? box : undefined;
  }

  /** The centre and the scale, which can be kept and set again. */
  get place(): Place {
    return this.#camera.place;
  }

  set place(place: Place) {
    this.#camera.place = place;
    this.#moved();
  }

  /** Fills the canvas with a box, or with the whole board. */
  fit(box = this.#artwork?.picture.bounds): void {
    this.#measure();
    if (box) this.#camera.fit(box);
    this.#moved();
  }

  /** Centres on a point or a box, with enough around it to tell where it is. */
  goTo(target: Point | Box): void {
    this.#camera.goTo(target);
    this.#moved();
  }

  /** Zooms in about the centre, or out with a factor below 1. */
  zoomBy(factor: number): void {
    this.#camera.zoom(factor);
    this.#moved();
  }

  /** Looks further right and down, by CSS pixels. */
  panBy(right: number, down: number): void {
    this.#camera.pan(right, down);
    this.#moved();
  }

  /** Gives where a point of the board is, in CSS pixels from the element's top left corner. */
  toScreen(point: Point): Point {
    return this.#camera.toScreen(point);
  }

  #plan(): void {
    if (this.#artwork) this.#layers.plan = layerPlan(this.#artwork, this.#look);
    this.#planHighlights();
  }

  #planHighlights(): void {
    this.#highlights.plan = this.#artwork &&
      highlightPlan(this.#artwork, this.#look, this.#highlighted);
    this.#redraw();
  }

  #moved(): void {
    this.#redraw();
    this.#events.moved?.();
  }

  #redraw(): void {
    this.#context.canvas.ariaBusy = "true";
    if (this.#frameDue) return;
    this.#frameDue = true;
    requestAnimationFrame(() => {
      this.#frameDue = false;
      this.#frame();
    });
  }

  #measure(): void {
    const { clientWidth, clientHeight } = this.#context.canvas;
    this.#camera.resize(clientWidth, clientHeight, devicePixelRatio);
  }

  #frame(): void {
    this.#measure();
    const [context, view] = [this.#context, this.#camera.view];
    const { canvas } = context;
    if (canvas.width !== view.width) canvas.width = view.width;
    if (canvas.height !== view.height) canvas.height = view.height;
    const wash = (opacity: number): void => {
      context.fillStyle = css(this.#artwork?.picture.background ?? [0.05, 0.06, 0.08], opacity);
      context.fillRect(0, 0, view.width, view.height);
    };
    wash(1);
    if (!this.#artwork) return;
    if (this.#overlays.grid) drawGrids(context, view, this.#artwork.picture, this.#overlays.unit);
    this.#layers.draw(context, view);
    if (this.#highlights.plan) wash(VEIL);
    this.#highlights.draw(context, view);
    drawOverlays(context, view, this.#layers.plan!, this.#overlays, this.#look.finished);
    canvas.dataset.drawn = String(this.#layers.drawn + this.#highlights.drawn);
    canvas.dataset.frames = String(++this.#frames);
    canvas.ariaBusy = String(this.#frameDue || this.#layers.busy || this.#highlights.busy);
    if (canvas.ariaBusy === "false") this.#events.sharp?.();
  }
}
