// A running `view`, and a page reduced to its socket.
import { join } from "node:path";
import { unpack } from "../../lib/viewer/wire.ts";
import { ROOT } from "./needs.ts";

const PATIENCE_MILLISECONDS = 40_000;

/** Starts `view --no-open` and waits for its address, for `await using view = …`. */
export async function spawnView(args, cwd) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", join(ROOT, "cli.ts"), "view", ...args, "--no-open"],
    cwd,
    env: { NO_COLOR: "1" },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const stderr = new Response(child.stderr).text();
  let address = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    if ((address += text).includes("\n")) break;
  }
  if (address === "") throw new Error(await stderr);
  let ending;
  function stop(signal = "SIGTERM") {
    if (!ending) child.kill(signal);
    return ending ??= Promise.all([child.status, stderr])
      .then(([{ code }, stderr]) => ({ code, stderr }));
  }
  return { address: address.trim(), stop, [Symbol.asyncDispose]: () => stop() };
}

/** Opens the socket of the viewer at an address, for `await using page = …`. */
export async function connect(address) {
  const { host, search } = new URL(address);
  const socket = new WebSocket(`ws://${host}/socket${search}`);
  socket.binaryType = "arraybuffer";
  const unread = [];
  let wake = () => {};
  socket.onmessage = ({ data }) => wake(unread.push(unpack(data)));
  const closed = new Promise((resolve) => socket.onclose = resolve);
  await new Promise((resolve, reject) => [socket.onopen, socket.onerror] = [resolve, reject]);
  return {
    socket,
    unread,
    closed,
    send: (message) => socket.send(JSON.stringify(message)),
    /** Takes the first unread message of a kind that passes a test. */
    async next(kind, test = () => true) {
      while (true) {
        const at = unread.findIndex((message) => message.kind === kind && test(message));
        if (at >= 0) return unread.splice(at, 1)[0];
        let timer;
        await new Promise((resolve, reject) => {
          wake = resolve;
          timer = setTimeout(() => reject(new Error(`no ${kind} came`)), PATIENCE_MILLISECONDS);
        });
        clearTimeout(timer);
      }
    },
    async [Symbol.asyncDispose]() {
      socket.close();
      await closed;
    },
  };
}
