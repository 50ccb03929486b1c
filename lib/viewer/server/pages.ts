import { LONGEST_REQUEST, type PageMessage, type ServerMessage } from "../protocol.ts";
import { pack } from "../wire.ts";
import { parseRequest } from "./requests.ts";

/** Answers one page. */
export type Reply = (message: ServerMessage) => void;

/** What the pages tell the viewer. */
export interface PageEvents {
  readonly hello: Omit<ServerMessage & { kind: "hello" }, "trusted">;
  onJoin(): void;
  onRequest(request: PageMessage, reply: Reply): Promise<void>;
}

const MOST_OUTPUTS = 200;
const LONGEST_SEARCH = 500;
const TOO_BIG = 1009;

/** The open pages, and what one that opens later must be told. */
export class Pages implements Disposable {
  readonly #sockets = new Set<WebSocket>();
  readonly #standing = new Map<string, Uint8Array<ArrayBuffer>>();
  readonly #events: PageEvents;
  #outputs = 0;

  constructor(events: PageEvents) {
    this.#events = events;
  }

  get count(): number {
    return this.#sockets.size;
  }

  /** Whether a page has yet to be sent what it was told. */
  get behind(): boolean {
    return this.#sockets.values().some(({ bufferedAmount }) => bufferedAmount > 0);
  }

  add(socket: WebSocket, trusted: boolean): void {
    const reply: Reply = (message) => send(socket, pack(message));
    socket.onopen = () => {
      reply({ ...this.#events.hello, trusted });
      for (const bytes of this.#standing.values()) send(socket, bytes);
      this.#sockets.add(socket);
      this.#events.onJoin();
    };
    socket.onclose = socket.onerror = () => this.#sockets.delete(socket);
    socket.onmessage = ({ data }) => {
      if ((data.length ?? data.size ?? data.byteLength) > LONGEST_REQUEST) {
        return socket.close(TOO_BIG, "the message is too long");
      }
      const request = typeof data === "string" ? parseRequest(data) : undefined;
      const id = request && "id" in request ? request.id : undefined;
      const refuse = (message: string): void => reply({ kind: "refused", id, message });
      if (!request) return refuse("the viewer does not know this message");
      if (request.kind === "search" && request.text.length > LONGEST_SEARCH) {
        return refuse(`a search takes at most ${LONGEST_SEARCH} characters`);
      }
      if (request.kind !== "search" && request.kind !== "blocks" && !trusted) {
        return refuse("this page can only look; open the whole address that view printed");
      }
      this.#events.onRequest(request, reply).catch((error) => refuse(error.message));
    };
  }

  /** Tells the open pages, and later ones too until another of its kind takes its place. */
  tell(message: ServerMessage): void {
    const bytes = pack(message);
    if (message.kind === "picture") this.#standing.delete("findings");
    if (message.kind === "dialogClosed") this.#standing.delete(`dialog ${message.id}`);
    else if (message.kind === "dialog") this.#standing.set(`dialog ${message.id}`, bytes);
    else if (message.kind === "output") {
      this.#standing.set(`output ${this.#outputs}`, bytes);
      this.#standing.delete(`output ${this.#outputs++ - MOST_OUTPUTS}`);
    } else {
      this.#standing.delete(message.kind);
      this.#standing.set(message.kind, bytes);
    }
    for (const socket of this.#sockets) send(socket, bytes);
  }

  [Symbol.dispose](): void {
    for (const socket of this.#sockets) socket.close();
  }
}

function send(socket: WebSocket, bytes: Uint8Array<ArrayBuffer>): void {
  if (socket.readyState === WebSocket.OPEN) socket.send(bytes);
}
