import { PegboardError, type Problem } from "../base/problem.ts";
import type { Session, SessionEvent } from "../fab/live-session.ts";
import type { PageMessage } from "./protocol.ts";
import { search } from "./scene/search.ts";
import { listen, type Listener } from "./server/listen.ts";
import { Pages, type Reply } from "./server/pages.ts";
import { type Frame, Stage } from "./server/stage.ts";

/** How a viewer is opened. */
export interface ViewerOptions {
  /** What the page calls the source. */
  readonly source: string;
  /** 0 takes any free one. */
  readonly port: number;
  /** What runs the page's entries, if the source is a script or a board file. */
  readonly session?: Session;
}

const MOST_MATCHES = 2000;

/** The viewer's server: it shows its pages what it is given, and carries out what they ask. */
export class Viewer implements AsyncDisposable {
  readonly #session: Session | undefined;
  readonly #pages: Pages;
  readonly #stage: Stage;
  readonly #listener: Listener;
  /** The number of fields of each open dialog. */
  readonly #dialogs = new Map<number, number>();
  #load: "running" | "failed" | "done" = "done";

  constructor({ source, port, session }: ViewerOptions) {
    this.#session = session;
    this.#pages = new Pages({
      hello: { kind: "hello", source, repl: session !== undefined },
      onJoin: () => this.#stage.checkSoon(),
      onRequest: (request, reply) => this.#serve(request, reply),
    });
    this.#stage = new Stage(this.#pages);
    this.#listener = listen(port, (socket, trusted) => this.#pages.add(socket, trusted));
  }

  /** The page's address, with the token that lets it run code. */
  get address(): string {
    return this.#listener.address;
  }

  /** Says that the source is being loaded, or is no longer. Either ends the questions so far. */
  setBusy(busy: boolean): void {
    if (busy || this.#load === "running") this.#load = busy ? "running" : "done";
    this.#closeDialogs();
    this.#pages.tell({ kind: "busy", busy });
  }

  /** Shows a new picture, and takes away any error but that of a source which is still at fault. */
  show(frame: Frame): void {
    this.#stage.show(frame);
    if (this.#load !== "failed") this.#pages.tell({ kind: "error" });
  }

  /** Shows an error over the last picture. */
  fail(problem: Problem): void {
    if (this.#load === "running") this.#load = "failed";
    this.#pages.tell({ kind: "error", problem });
  }

  /** Passes on what the session tells. */
  hear(event: SessionEvent): void {
    if (event.kind === "picture") {
      this.show(event);
      this.#pages.tell({ kind: "selection", parts: event.selection });
    } else if (event.kind === "dialog") {
      this.#dialogs.set(event.id, event.fields.length);
      this.#pages.tell(event);
    } else if (event.kind === "output") {
      const stream = event.stream === "stdout" ? "out" : "error";
      this.#pages.tell({ kind: "output", stream, text: event.text.replace(/\n$/, "") });
    } else if (event.kind === "error") this.fail(event.problem);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stage[Symbol.dispose]();
    this.#pages[Symbol.dispose]();
    await this.#listener[Symbol.asyncDispose]();
  }

  async #serve(request: PageMessage, reply: Reply): Promise<void> {
    const [session, { stack }] = [this.#session, this.#stage];
    if (request.kind === "blocks") return reply(this.#stage.withheld);
    if (request.kind === "search") {
      const found = stack ? search(stack, request.text) : [];
      const matches = found.slice(0, MOST_MATCHES);
      return reply({ kind: "found", id: request.id, matches, total: found.length });
    }
    if (request.kind === "select") {
      this.#pages.tell({ kind: "selection", parts: request.parts });
      return await session?.select(request.parts);
    }
    if (!session) throw new PegboardError("commands need a script or a board file to act on");
    if (request.kind === "answer") return this.#answer(session, request.id, request.answers);
    if (request.kind === "interrupt") {
      this.#closeDialogs();
      return session.interrupt();
    }
    const { id, text } = request;
    if (request.kind === "complete") {
      const { word, candidates: completions } = await session.complete(text);
      return reply({ kind: "completions", id, from: text.length - word.length, completions });
    }
    const outcome = await session.evaluate(text);
    if (outcome.kind === "incomplete") reply({ kind: "result", id, incomplete: true });
    else reply({ ...outcome, kind: "result", id });
  }

  #answer(session: Session, id: number, answers: readonly string[] | undefined): void {
    const fields = this.#dialogs.get(id);
    if (fields === undefined) throw new PegboardError("this dialog is no longer open");
    if (answers && answers.length !== fields) {
      throw new PegboardError("a dialog takes one answer for each field");
    }
    this.#closeDialogs([id]);
    session.answer(id, answers);
  }

  #closeDialogs(ids: readonly number[] = [...this.#dialogs.keys()]): void {
    for (const id of ids) {
      this.#dialogs.delete(id);
      this.#pages.tell({ kind: "dialogClosed", id });
    }
  }
}
