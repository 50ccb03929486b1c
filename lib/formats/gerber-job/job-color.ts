import { parseColor } from "../../base/color.ts";

/** Turns a job file's colour into one that `parseColor` takes, or gives undefined. */
export function normalizeColor(stated: string): string | undefined {
  const text = stated.trim().toLowerCase();
  const parts = /^r(\d{1,3})g(\d{1,3})b(\d{1,3})(?:a\d+)?$/.exec(text)?.slice(1).map(Number);
  if (parts?.every((part) => part < 256)) {
    return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
  }
  // KiCad adds an opacity to its own colours, and people add words: "Matte Black", "LightGreen".
  const words = stated.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(/[a-z]+/g) ?? [];
  return /^#[0-9a-f]{6}(?=([0-9a-f]{2})?$)/.exec(text)?.[0] ?? words.findLast(isColor);
}

function isColor(name: string): boolean {
  try {
    return Boolean(parseColor(name, "a colour"));
  } catch {
    return false;
  }
}
