// The viewer's page, reduced to its socket.
import { unpack } from "../../lib/viewer/wire.ts";

const PATIENCE_MILLISECONDS = 40_000;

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
