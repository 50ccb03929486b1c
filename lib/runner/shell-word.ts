/** Quotes text where a shell would split or expand it, for a flag that a message suggests. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_=:,.+@/\\-]+$/u.test(text)) return text;
  return /["$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
