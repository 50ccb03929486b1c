import type { PageMessage } from "../protocol.ts";

/** Reads a message from a page, or gives undefined if it is not one of the protocol. */
export function parseRequest(json: string): PageMessage | undefined {
  let request;
  try {
    request = Object(JSON.parse(json));
  } catch {
    return undefined;
  }
  const { kind, id, text, parts, answers } = request;
  const sound = kind === "select" ? isTexts(parts) : ["interrupt", "blocks"].includes(kind) ||
    Number.isSafeInteger(id) && (
        kind === "answer"
          ? answers === undefined || isTexts(answers)
          : ["search", "evaluate", "complete"].includes(kind) && typeof text === "string"
      );
  return sound ? request : undefined;
}

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
