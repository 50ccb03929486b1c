// The other end of ThreadPacker. It hands back each band's memory, and for null the packed data.
import { type PixelBand, RowPacker } from "./row-packer.ts";

const parent = self as unknown as Pick<Worker, "onmessage" | "postMessage">;
const packer = new RowPacker();
let queue = Promise.resolve();

parent.onmessage = ({ data: band }: MessageEvent<PixelBand | null>): void => {
  queue = queue.then(async () => {
    if (band === null) return parent.postMessage(await packer.finish());
    await packer.add(band);
    parent.postMessage(band.pixels, [band.pixels.buffer]);
  });
};
