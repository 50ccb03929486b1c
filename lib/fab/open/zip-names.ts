/** The upper half of code page 437, which the zip format assumes where nothing else is stated. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

// Windows writes names in the code page of its language and does not say which. Each is tried
// with the letters that only a right guess is likely to give.
const CODE_PAGES = [
  { label: "shift_jis", title: "Shift JIS", shows: /[\u3041-\u30ff]{2}/ },
  { label: "ibm866", title: "code page 866", shows: /^[ -~А-яЁё]*[А-яЁё]{3}[ -~А-яЁё]*$/ },
  { label: "gbk", title: "GBK", shows: /[\u4e00-\u9fff]{2}/ },
];

/** Decodes the names of one zip's entries, and tells which encoding it guessed, if any. */
export function decodeZipNames(names: readonly Uint8Array[]): { names: string[]; guess?: string } {
  // macOS and Linux write UTF-8 without setting the flag for it.
  const unicode = names.map((name) => decode(name, "utf-8"));
  const legacy = names.filter((_, i) => unicode[i] === undefined);
  if (legacy.length === 0) return { names: unicode as string[] };
  const page = CODE_PAGES.find(({ label, shows }) => {
    const tried = legacy.map((name) => decode(name, label));
    return tried.every((name) => name !== undefined) && tried.some((name) => shows.test(name));
  });
  const dos = (name: Uint8Array): string =>
    Array.from(name, (code) => DOS_LETTERS[code - 128] ?? String.fromCharCode(code)).join("");
  return {
    names: names.map((name, i) => unicode[i] ?? (page ? decode(name, page.label)! : dos(name))),
    guess: page?.title ?? "code page 437",
  };
}

function decode(bytes: Uint8Array, label: string): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
