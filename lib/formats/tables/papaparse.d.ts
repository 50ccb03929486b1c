/** What is used of papaparse, which ships no types. */
declare const Papa: {
  unparse(
    rows: readonly (readonly string[])[],
    options: { escapeFormulae: RegExp; newline: string },
  ): string;
};
export default Papa;
