/** Numbers by the letter that stands before each. */
export type Fields = Partial<Record<string, number>>;

/** Reads a decimal number that is the whole of a text. */
export function numberIn(text: string): number | undefined {
  return /^[-+]?(\d{1,20}(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : undefined;
}

/** Reads text like `X3Y2I5.0`, unless it holds anything but these letters, each with a number. */
export function parseFields(text: string, letters: string): Fields | undefined {
  const fields: Fields = {};
  for (const field of text === "" ? [] : text.split(/(?=[A-Z])/)) {
    const value = numberIn(field.slice(1));
    if (value === undefined || !letters.includes(field[0])) return undefined;
    fields[field[0]] = value;
  }
  return fields;
}
