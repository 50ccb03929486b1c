/**
 * Pegboard: circuit boards, panels and CAM jobs as TypeScript files.
 *
 * @module
 */

export { PegboardError, type Problem } from "./lib/base/problem.ts";
export type { Stack } from "./lib/artwork/stack.ts";
export { PartType, type PartTypeDefinition } from "./lib/design/part-type.ts";
export * as footprints from "./lib/footprints/index.ts";
export type { OutputKind } from "./lib/fab/output-kinds.ts";
export {
  type SavedFile,
  type SavedFiles,
  type SaveOptions,
  saveStack,
} from "./lib/fab/save-stack.ts";
export { dialog, scriptDirectory, scriptFile, sleep } from "./lib/runner/script-functions.ts";
