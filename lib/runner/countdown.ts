// A longer delay overflows setTimeout, which then fires at once.
const LONGEST_DELAY = 2 ** 31 - 1;

/** A time limit that can stand still while something else is waited for. */
export class Countdown implements Disposable {
  readonly #expire: () => void;
  #remaining: number;
  #since = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pauses = 0;

  /** Starts counting, and calls `expire` when the milliseconds have run out. */
  constructor(milliseconds: number, expire: () => void) {
    this.#remaining = Math.min(milliseconds, LONGEST_DELAY);
    this.#expire = expire;
    this.#resume();
  }

  /** Stands still until a promise settles. */
  async pausedFor<T>(promise: Promise<T>): Promise<T> {
    this.#pause();
    try {
      return await promise;
    } finally {
      if (--this.#pauses === 0) this.#resume();
    }
  }

  /** Stops for good. */
  [Symbol.dispose](): void {
    this.#pause();
  }

  #pause(): void {
    if (this.#pauses++ > 0) return;
    clearTimeout(this.#timer);
    this.#remaining -= performance.now() - this.#since;
  }

  #resume(): void {
    this.#since = performance.now();
    this.#timer = setTimeout(this.#expire, Math.max(0, this.#remaining));
  }
}
