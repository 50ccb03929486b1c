const encoder = new TextEncoder();

/** A growing byte buffer for writing large text formats without building strings. */
export class ByteWriter {
  #bytes: Uint8Array<ArrayBuffer>;
  #view: DataView | undefined;
  #length = 0;

  /** Starts with room for `capacity` bytes. */
  constructor(capacity = 4096) {
    this.#bytes = new Uint8Array(capacity);
  }

  /** How many bytes have been written. */
  get length(): number {
    return this.#length;
  }

  /** Appends one byte. */
  byte(value: number): this {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
    return this;
  }

  /** Appends bytes. */
  bytes(values: Uint8Array): this {
    this.#reserve(values.length);
    this.#bytes.set(values, this.#length);
    this.#length += values.length;
    return this;
  }

  /** Appends text as UTF-8. */
  text(text: string): this {
    this.#reserve(text.length);
    const bytes = this.#bytes;
    const start = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.bytes(encoder.encode(text));
      bytes[start + i] = code;
    }
    this.#length += text.length;
    return this;
  }

  /** Appends a whole number in decimal. */
  integer(value: number): this {
    let rest = value | 0;
    if (rest !== value || rest === -0x80000000) {
      if (!Number.isSafeInteger(value)) throw new RangeError(`${value} is not a whole number`);
      return this.text(String(value));
    }
    this.#reserve(11);
    const bytes = this.#bytes;
    if (rest < 0) {
      bytes[this.#length++] = 0x2d;
      rest = -rest;
    }
    let digits = 1;
    for (let limit = 10; rest >= limit; limit *= 10) digits++;
    let at = this.#length += digits;
    do {
      const next = (rest / 10) | 0;
      bytes[--at] = 0x30 + rest - next * 10;
      rest = next;
    } while (rest > 0);
    return this;
  }

  /** Gives the buffer with room for `count` bytes from `length` on, to be followed by `extendTo`. */
  room(count: number): DataView {
    this.#reserve(count);
    return this.#view ??= new DataView(this.#bytes.buffer);
  }

  /** Takes in what was stored through `room`, up to this length. */
  extendTo(length: number): void {
    this.#length = length;
  }

  /** Gives what has been written, as a view of the buffer. */
  finish(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Empties the buffer for reuse, which invalidates what `finish` gave. */
  reset(): void {
    this.#length = 0;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.#length + count));
    larger.set(this.finish());
    this.#bytes = larger;
    this.#view = undefined;
  }
}
