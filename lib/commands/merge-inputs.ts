import { placeStack } from "../artwork/transform/place.ts";
import { mergeStacks } from "../fab/merge-stacks.ts";
import { translation } from "../geometry/transform.ts";
import { parsePoint } from "./flag-values.ts";
import { UsageError } from "./framework/command.ts";
import { count } from "./framework/terminal.ts";
import { loadInputs } from "./load-inputs.ts";
import type { MergeFlags } from "./merge.ts";
import { destinationOf, writeResult } from "./rewrite-output.ts";

/** Merges what the paths hold, and says what was written. */
export async function mergeInputs(paths: readonly string[], flags: MergeFlags): Promise<void> {
  if (paths.length < 2) throw new UsageError("merge takes two or more files, folders or zips");
  const offsets = flags.offset.map((text) => parsePoint(text, "--offset"));
  const unmoved = paths.length - offsets.length;
  if (offsets.length > 0 && unmoved !== 0 && unmoved !== 1) {
    throw new UsageError(
      `there are ${paths.length} inputs and ${count(offsets.length, "offset")}; ` +
        "give one --offset for each input, or for each but the first",
    );
  }
  const destination = destinationOf(flags);
  const inputs = await Array.fromAsync(paths, (path) => loadInputs([path], flags));
  const placed = inputs.map((stack, i) => {
    const { x, y } = offsets[i - unmoved] ?? { x: 0, y: 0 };
    return placeStack(stack, translation(x, y));
  });
  const merged = await mergeStacks(placed, { sameBoard: flags["same-board"] });
  await writeResult(merged, inputs, paths, destination);
}
