// The first module of a task process. The task runs in a worker, so this thread is free to notice
// that its input has closed, as it does however the parent dies, even while the task loops.
import { linesOf } from "./lines.ts";
import type { AnyReply, Load } from "./messages.ts";

// systemd sends these to every process, and it is for the parent to say when the work stops.
if (Deno.build.os !== "windows") {
  for (const signal of ["SIGINT", "SIGTERM"] as const) Deno.addSignalListener(signal, () => {});
}

let port: MessagePort | undefined;
for await (const line of linesOf(Deno.stdin.readable)) {
  if (port) port.postMessage(JSON.parse(line));
  else port = startWorker(JSON.parse(line));
}
// The parent has gone, so nobody else will end the programs that the task started.
if (Deno.build.os !== "windows") Deno.kill(-Deno.pid, "SIGKILL");
Deno.exit(0);

function startWorker({ mark, permissions, ...load }: Load): MessagePort {
  const reply = (message: AnyReply): void => console.log("%s", mark + JSON.stringify(message));
  const worker = new Worker(import.meta.resolve("./task-worker.ts"), {
    type: "module",
    deno: { permissions },
  });
  worker.onerror = (event): void => {
    event.preventDefault();
    const message = `the task stopped: ${event.message}`;
    reply({ problem: { severity: "error", message, file: load.file } });
  };
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<AnyReply>): void => reply(data);
  worker.postMessage({ ...load, port: port2 }, [port2]);
  return port1;
}
