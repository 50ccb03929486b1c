import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { statOf } from "../../base/file-error.ts";
import { changedAt, filesAt } from "./state/digest.ts";

/**
 * Finds the inputs that are still being written. One that changed in the last `seconds` is watched
 * until that long has passed, so a file that arrived just in time does not miss a nightly run.
 */
export async function stillArriving(
  inputs: readonly string[],
  folder: string,
  seconds: number,
  signal?: AbortSignal,
): Promise<string[]> {
  if (seconds === 0) return [];
  const before = inputs.map((input) => look(resolve(folder, input)));
  const newest = before.reduce((most, { changed }) => Math.max(most, changed), 0);
  // A file server's clock may be ahead of ours.
  const wait = seconds * 1000 - Math.max(0, Date.now() - newest);
  if (wait <= 0) return [];
  await setTimeout(wait, undefined, { signal });
  return inputs.filter((input, i) => look(resolve(folder, input)).state !== before[i].state);
}

function look(path: string): { changed: number; state: string } {
  const entries = [path, ...filesAt(path)].map((
    file,
  ) => [changedAt(file), statOf(file)?.size ?? 0]);
  return { changed: entries.reduce((most, [at]) => Math.max(most, at), 0), state: entries.join() };
}
