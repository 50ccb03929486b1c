// A message is the length of its JSON, the JSON, and then the bytes of its typed arrays, each on a
// boundary of eight so that the page can use them where they lie.
import type { ServerMessage } from "./protocol.ts";

const ARRAYS = { Uint8Array, Int32Array, Uint32Array, Float64Array };
const HEAD = 4;

type Reference = [type: keyof typeof ARRAYS, offset: number, length: number];

/** Turns a message into bytes. */
export function pack(message: ServerMessage): Uint8Array<ArrayBuffer> {
  const arrays: [offset: number, bytes: Uint8Array][] = [];
  let size = 0;
  const json = new TextEncoder().encode(JSON.stringify(message, (_key, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const offset = size;
    arrays.push([offset, new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]);
    size += aligned(value.byteLength);
    return { $array: [value.constructor.name, offset, (value as Uint8Array).length] };
  }));
  const start = aligned(HEAD + json.length);
  const packed = new Uint8Array(start + size);
  new DataView(packed.buffer).setUint32(0, json.length, true);
  packed.set(json, HEAD);
  for (const [offset, bytes] of arrays) packed.set(bytes, start + offset);
  return packed;
}

/** Reads a message, whose typed arrays are views of the buffer. */
export function unpack(buffer: ArrayBuffer): ServerMessage {
  const length = new DataView(buffer).getUint32(0, true);
  const start = aligned(HEAD + length);
  const json = new TextDecoder().decode(new Uint8Array(buffer, HEAD, length));
  return JSON.parse(json, (_key, value) => {
    if (!value?.$array) return value;
    const [type, offset, count]: Reference = value.$array;
    return new ARRAYS[type](buffer, start + offset, count);
  });
}

function aligned(size: number): number {
  return Math.ceil(size / 8) * 8;
}
