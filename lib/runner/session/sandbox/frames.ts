import type { Board } from "../../../design/board.ts";
import type { Observer } from "../../../design/observer.ts";

// Pictures may take this long in all, and after that no longer than the script itself does.
const FREE_MILLISECONDS = 1000;

/** Follows one load or entry, to show its board while it runs and to select the viewer's parts. */
export class Frames implements Observer {
  /** Whether any was shown. */
  shown = false;
  /** Whether the work is still running, or was when something else failed it. */
  cutShort = true;
  readonly #draw: (board: Board) => void;
  readonly #selection: ReadonlySet<string>;
  readonly #boards: Board[];
  readonly #start = performance.now();
  #spent = 0;

  /** Takes what draws a frame, the board if there is one yet, and the names of parts to select. */
  constructor(draw: (board: Board) => void, board?: Board, selection: readonly string[] = []) {
    this.#draw = draw;
    this.#boards = board ? [board] : [];
    this.#selection = new Set(selection);
  }

  boardMade(board: object): void {
    this.#boards.push(board as Board);
  }

  selects(partName: string): boolean {
    return this.#selection.has(partName);
  }

  refreshed(view: object): void {
    const at = this.#boards.findIndex((board) => board.view === view);
    if (at > 0) this.#boards.unshift(...this.#boards.splice(at, 1));
    this.show();
  }

  /** Shows the board that was last refreshed, or else the first. */
  show(): void {
    const start = performance.now();
    const scriptsOwn = start - this.#start - this.#spent;
    if (this.#boards.length === 0 || this.#spent > FREE_MILLISECONDS + scriptsOwn) return;
    try {
      this.#draw(this.#boards[0]);
      this.shown = true;
    } catch {
      // A half-made board may not plot yet. If the finished one does not either, that is told.
    }
    this.#spent += performance.now() - start;
  }
}
