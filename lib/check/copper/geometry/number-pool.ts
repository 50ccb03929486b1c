const NUMBERS_PER_BLOCK = 4096;

let block = new Float64Array();
let used = 0;

/** Gives a new array that shares its buffer, since a buffer for every pad is slow to make and free. */
export function pooledNumbers(count: number): Float64Array {
  if (used + count > block.length) {
    block = new Float64Array(Math.max(count, NUMBERS_PER_BLOCK));
    used = 0;
  }
  return block.subarray(used, used += count);
}
