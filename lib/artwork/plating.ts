import type { Layer } from "./layer.ts";

/** Gives the plating that all of a layer's holes and slots share, if they do and it is known. */
export function commonPlating({ holes, slots, attributes }: Layer): boolean | undefined {
  const kinds = new Set([...holes, ...slots].map(({ plated }) => plated));
  if (kinds.size > 0) return kinds.size === 1 ? [...kinds][0] : undefined;
  const stated = attributes.get(".FileFunction")?.[0];
  return stated === "Plated" ? true : stated === "NonPlated" ? false : undefined;
}
