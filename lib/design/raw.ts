/**
 * The key under which each design object keeps its state, with lengths in nanometres.
 *
 * Public members speak the board's unit. Code in `lib/` goes through this key instead, and `mod.ts`
 * does not export it, so the state can change shape without breaking a script.
 */
export const raw: unique symbol = Symbol("raw");
