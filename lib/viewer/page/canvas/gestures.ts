import type { Point } from "../../../geometry/transform.ts";
import type { Camera } from "./camera.ts";

/** What the pointer does, at points of the board. */
export interface PointerEvents {
  /** It is over this point, or has left the canvas. */
  hover?(point: Point | undefined): void;
  /** It was pressed and let go without a drag. */
  click?(point: Point, event: PointerEvent): void;
}

/** A press that strays no more CSS pixels than this is a click. */
const SLACK = 4;
/** The pixels in each `deltaMode` of a wheel: a pixel, a line and a page. */
const WHEEL_STEPS = [1, 33, 400];

/** Lets the wheel, a drag with any button and a pinch move a camera. */
export function followGestures(
  element: HTMLElement,
  camera: Camera,
  events: PointerEvents,
  moved: () => void,
): void {
  const pressed = new Map<number, Point>();
  let dragging = false;

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    // A pinch on a touchpad arrives as small steps of the wheel with Ctrl.
    const steps = event.deltaY * WHEEL_STEPS[event.deltaMode] * (event.ctrlKey ? 5 : 1);
    camera.zoom(2 ** Math.max(-1, Math.min(1, -steps / 300)), placeOf(event));
    moved();
  }, { passive: false });

  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, placeOf(event));
    dragging = pressed.size > 1;
  });

  element.addEventListener("pointermove", (event) => {
    const [from, to] = [pressed.get(event.pointerId), placeOf(event)];
    if (from && (dragging ||= distance(from, to) > SLACK)) {
      pressed.set(event.pointerId, to);
      const other = [...pressed.values()].find((place) => place !== to);
      const share = other ? 0.5 : 1;
      camera.pan((from.x - to.x) * share, (from.y - to.y) * share);
      if (other) {
        const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
        camera.zoom(Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)), middle);
      }
      moved();
    }
    events.hover?.(camera.toBoard(to));
  });

  element.addEventListener("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && !dragging && event.button === 0) {
      events.click?.(camera.toBoard(placeOf(event)), event);
    }
  });
  element.addEventListener("lostpointercapture", (event) => pressed.delete(event.pointerId));
  element.addEventListener("pointerleave", () => events.hover?.(undefined));
  element.addEventListener("contextmenu", (event) => event.preventDefault());
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
