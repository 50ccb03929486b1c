// The first module of a session's sandboxed thread.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { Serializer } from "node:v8";
import type { Report, Request, Start } from "../messages.ts";
import { LiveBoard } from "./live-board.ts";
import { warmUp } from "./pictures.ts";
import { makeReadable } from "./readable.ts";
import { loadLibrary } from "./scope.ts";

type Setup = Omit<Start, "permissions"> & { port: MessagePort; unsent: Int32Array };

// A loop that prints waits here for the reader, and does not fill the memory.
const MOST_UNSENT = 64;

// The user's own line can lie deep under the library's.
Error.stackTraceLimit = 200;

addEventListener("message", (event) => serve((event as MessageEvent<Setup>).data), { once: true });

async function serve({ port, unsent, pictures, allowsPackages }: Setup): Promise<void> {
  const report = (message: Report): void => {
    // As bytes, a large stack crosses the process's main thread without being rebuilt there.
    const serializer = new Serializer();
    serializer.writeHeader();
    serializer.writeValue(message);
    while (Atomics.load(unsent, 0) >= MOST_UNSENT) Atomics.wait(unsent, 0, MOST_UNSENT, 100);
    Atomics.add(unsent, 0, 1);
    port.postMessage(serializer.releaseBuffer());
  };
  await loadLibrary();
  const board = new LiveBoard(report, allowsPackages, pictures ? await warmUp() : undefined);
  const [stdout, stderr] = (["stdout", "stderr"] as const).map((stream) =>
    new Writable({
      write(chunk, _encoding, done): void {
        board.print(stream, String(chunk));
        done();
      },
    })
  );
  Object.assign(console, new Console({ stdout, stderr, colorMode: false }));
  makeReadable();
  port.onmessage = ({ data }: MessageEvent<Request>): void => {
    if ("dialog" in data) board.answer(data.dialog, data.answers);
    else board.perform(data.call, data.job).then(report);
  };
}
