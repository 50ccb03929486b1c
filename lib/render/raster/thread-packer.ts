import type { Packer, PixelBand } from "./row-packer.ts";

/** How far drawing may run ahead of packing, which bounds memory. */
const MOST_WAITING = 8;

/** Packs on a second thread, while the next bands are drawn. Deno's own deflate uses none. */
export class ThreadPacker implements Packer, Disposable {
  readonly #worker = new Worker(import.meta.resolve("./packer-worker.ts"), { type: "module" });
  readonly #answers: PromiseWithResolvers<unknown>[] = [];
  readonly #failed = new Promise<never>((_, reject) => {
    this.#worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
  });
  /** The memory of the bands that were sent, as it comes back. */
  readonly #lent: Promise<PixelBand["pixels"]>[] = [];

  constructor() {
    this.#worker.onmessage = ({ data }) => this.#answers.shift()!.resolve(data);
  }

  async add(band: PixelBand): Promise<void> {
    const pixels = this.#lent.length < MOST_WAITING
      ? new Int32Array(band.pixels.length)
      : await this.#lent.shift()!;
    pixels.set(band.pixels);
    this.#lent.push(this.#ask({ ...band, pixels }, [pixels.buffer]));
  }

  finish(): Promise<Uint8Array> {
    return this.#ask(null, []);
  }

  [Symbol.dispose](): void {
    this.#worker.terminate();
  }

  #ask<T>(message: PixelBand | null, transfer: Transferable[]): Promise<T> {
    const answer = Promise.withResolvers<unknown>();
    this.#answers.push(answer);
    this.#worker.postMessage(message, transfer);
    const settled = Promise.race([answer.promise, this.#failed]);
    // A failure is told once, by whichever answer is awaited first.
    settled.catch(() => {});
    return settled as Promise<T>;
  }
}
