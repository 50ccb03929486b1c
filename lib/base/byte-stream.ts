import { ByteWriter } from "./byte-writer.ts";

/** Takes the next piece of a file. The piece is valid only until the call returns. */
export type ByteSink = (chunk: Uint8Array) => void;

/** A file's bytes, or a function that hands them over piece by piece, as often as it is called. */
export type Content = Uint8Array | ((sink: ByteSink) => Promise<void> | void);

/** How much a writer gathers before it hands it on. */
export const CHUNK_SIZE = 2 ** 20;

/** Hands all of some content to a sink. */
export async function pour(content: Content, sink: ByteSink): Promise<void> {
  if (content instanceof Uint8Array) sink(content);
  else await content(sink);
}

/** Gives all of some content in memory. */
export async function gather(content: Content): Promise<Uint8Array> {
  if (content instanceof Uint8Array) return content;
  const out = new ByteWriter();
  await content((chunk) => out.bytes(chunk));
  return out.finish();
}

/** Empties a writer into a sink, if there is a sink and the writer is nearly full. */
export function spill(out: ByteWriter, sink: ByteSink | undefined): void {
  if (!sink || out.length < 0.9 * CHUNK_SIZE) return;
  sink(out.finish());
  out.reset();
}
