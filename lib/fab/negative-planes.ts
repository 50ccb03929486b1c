import { isPolarityUnknown } from "../artwork/file-function.ts";
import type { Layer } from "../artwork/layer.ts";
import type { Stack } from "../artwork/stack.ts";

/** States the polarity of the planes that seem to be negatives, and warns that it is a guess. */
export async function withNegativesStated(stack: Stack): Promise<Stack> {
  if (!stack.layers.some(isPolarityUnknown)) return stack;
  const { signOfNegative }: typeof import("../check/copper/images.ts") = await import(
    import.meta.resolve("../check/copper/images.ts")
  );
  const problems = [...stack.problems];
  const layers = await Array.fromAsync(stack.layers, async (layer): Promise<Layer> => {
    const sign = await signOfNegative(layer);
    if (!sign) return layer;
    const message = `taken for a negative plane, since ${sign}; tell the board house so`;
    problems.push({ severity: "warning", file: layer.name, message });
    return { ...layer, attributes: new Map(layer.attributes).set(".FilePolarity", ["Negative"]) };
  });
  return { ...stack, layers, problems };
}
