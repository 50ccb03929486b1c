/** The name of a size of paper, which is upright unless `-landscape` follows it. */
export type PaperName = `${
  | "letter"
  | "legal"
  | "tabloid"
  | "a0"
  | "a1"
  | "a2"
  | "a3"
  | "a4"
  | "a5"}${"" | "-landscape"}`;

/** Width and height in millimetres. */
export const UPRIGHT_PAPERS: Readonly<Record<string, readonly [number, number]>> = {
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  tabloid: [279.4, 431.8],
  a0: [841, 1189],
  a1: [594, 841],
  a2: [420, 594],
  a3: [297, 420],
  a4: [210, 297],
  a5: [148, 210],
};

/** Every paper by name, either way up. */
export const PAPERS: ReadonlyMap<string, readonly [number, number]> = new Map(
  Object.entries(UPRIGHT_PAPERS).flatMap(([name, [width, height]]) => [
    [name, [width, height]],
    [`${name}-landscape`, [height, width]],
  ]),
);
