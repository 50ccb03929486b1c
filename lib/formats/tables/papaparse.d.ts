/** What is used of papaparse, which ships no types. */
declare const Papa: {
  parse(text: string, options: {
    delimiter: string;
    newline: string;
    step(row: { data: string[]; errors: { code: string }[]; meta: { cursor: number } }): void;
  }): void;
  unparse(
    rows: readonly (readonly string[])[],
    options: { escapeFormulae: RegExp; newline: string },
  ): string;
};
export default Papa;
