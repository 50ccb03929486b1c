import type { FlatGraphic } from "../../artwork/graphic.ts";

/** Gives what a file says that an object is for, such as `ViaPad`, or "" if it does not say. */
export function functionOf({ apertureAttributes }: FlatGraphic): string {
  return apertureAttributes.get(".AperFunction")?.[0] ?? "";
}
