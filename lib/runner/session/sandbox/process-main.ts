// The first module of a session's process. The user's code runs in a worker, so this thread is free
// to pass messages on, and to notice that the parent has gone, even while that code loops.
import process from "node:process";
import type { Request, Start } from "../messages.ts";

let port: MessagePort | undefined;
process.on("message", (message: Start | Request) => {
  if (port) port.postMessage(message);
  else port = startWorker(message as Start);
});
process.on("disconnect", () => {
  // Nobody else will end the programs that the script started.
  if (Deno.build.os !== "windows") Deno.kill(-Deno.pid, "SIGKILL");
  Deno.exit(0);
});

function startWorker({ permissions, ...start }: Start): MessagePort {
  const worker = new Worker(import.meta.resolve("./session-worker.ts"), {
    type: "module",
    deno: { permissions },
  });
  const unsent = new Int32Array(new SharedArrayBuffer(4));
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Uint8Array>): void => {
    process.send!(data, () => {
      Atomics.sub(unsent, 0, 1);
      Atomics.notify(unsent, 0);
    });
  };
  worker.postMessage({ ...start, unsent, port: port2 }, [port2]);
  return port1;
}
