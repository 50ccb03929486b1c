/** Follows a script as it runs. Its arguments are plain objects, since Board and View load this. */
export interface Observer {
  /** Hears of each new Board. */
  boardMade(board: object): void;
  /** Hears that a View asks to be shown. */
  refreshed(view: object): void;
  /** Tells whether a new part of this name starts out selected. */
  selects(partName: string): boolean;
}

/** The observer of this thread's script. Only a live session's sandbox has one. */
export const live: { observer?: Observer } = {};
