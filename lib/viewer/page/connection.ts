import { type PageMessage, type ServerMessage, SOCKET_PATH } from "../protocol.ts";
import { unpack } from "../wire.ts";

const FIRST_RETRY_MS = 200, LONGEST_RETRY_MS = 2000;

type Question = Extract<PageMessage, { kind: "search" | "evaluate" | "complete" }>;
interface ReplyKinds {
  search: "found";
  evaluate: "result";
  complete: "completions";
}
type Reply<Kind extends Question["kind"]> = Extract<
  ServerMessage,
  { kind: ReplyKinds[Kind] | "refused" }
>;

/** The socket to the server, which opens itself again when it is lost. */
export class Connection {
  #socket!: WebSocket;
  #lastId = 0;
  #retryMs = FIRST_RETRY_MS;
  readonly #waiting = new Map<number, (reply: ServerMessage) => void>();
  readonly #onMessage: (message: ServerMessage) => void;
  readonly #onLost: () => void;

  constructor(onMessage: (message: ServerMessage) => void, onLost: () => void) {
    this.#onMessage = onMessage;
    this.#onLost = onLost;
    this.#open();
  }

  /** Sends a message, and tells whether there was a server to send it to. */
  send(message: PageMessage): boolean {
    const open = this.#socket.readyState === WebSocket.OPEN;
    if (open) this.#socket.send(JSON.stringify(message));
    return open;
  }

  /** Sends a text and gives the reply, which is a refusal if the server goes away. */
  ask<Kind extends Question["kind"]>(kind: Kind, text: string): Promise<Reply<Kind>> {
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      this.#waiting.set(id, (reply) => resolve(reply as Reply<Kind>));
      if (!this.send({ kind, id, text })) this.#giveUp();
    });
  }

  #open(): void {
    const token = new URLSearchParams(location.search).get("token") ?? "";
    const query = new URLSearchParams({ token });
    this.#socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}?${query}`);
    this.#socket.binaryType = "arraybuffer";
    this.#socket.onopen = () => this.#retryMs = FIRST_RETRY_MS;
    this.#socket.onmessage = ({ data }) => this.#receive(unpack(data));
    this.#socket.onclose = () => {
      this.#giveUp();
      this.#onLost();
      setTimeout(() => this.#open(), this.#retryMs);
      this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
    };
  }

  #receive(message: ServerMessage): void {
    // The ids of dialogs are the server's own.
    const id = "id" in message && !message.kind.startsWith("dialog") ? message.id ?? 0 : 0;
    const deliver = this.#waiting.get(id) ?? this.#onMessage;
    this.#waiting.delete(id);
    deliver(message);
  }

  #giveUp(): void {
    const message = "the server does not answer; start pegboard view again";
    for (const deliver of this.#waiting.values()) deliver({ kind: "refused", message });
    this.#waiting.clear();
  }
}
