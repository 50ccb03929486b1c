import { types } from "node:util";
import { Board } from "../../../design/board.ts";
import { snapshot } from "../../../design/snapshot.ts";
import type { Scope } from "./scope.ts";

/** Puts things back, and tells whether it could. */
export type Restore = () => boolean;

/** Remembers the names, all that they lead to, and the settings of EAGLE's commands. */
export async function checkpoint(scope: Scope): Promise<Restore> {
  const { SESSIONS }: typeof import("../../../fab/eagle/run-on-board.ts") = await import(
    import.meta.resolve("../../../fab/eagle/run-on-board.ts")
  );
  const values = Object.values(scope.names).filter((value) =>
    !types.isModuleNamespaceObject(value)
  );
  const boards = values.filter((value) => value instanceof Board);
  const sessions = boards.map((board) => SESSIONS.get(board));
  const restoreNames = scope.remember();
  // The user's own objects may have getters that throw, or fields that cannot be set.
  const restoreValues = attempt(() => snapshot([values, sessions]));
  return () =>
    attempt(() => {
      restoreValues!();
      restoreNames();
      boards.forEach((board, i) => sessions[i] ?? SESSIONS.delete(board));
      return true;
    }) ?? false;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
