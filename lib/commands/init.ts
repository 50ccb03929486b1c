import { basename, dirname, join, resolve } from "node:path";
import { entryAt, explainFileError } from "../base/file-error.ts";
import { PegboardError } from "../base/problem.ts";
import { shellWord } from "../runner/shell-word.ts";
import { defineCommand } from "./framework/command.ts";
import { reportProblems } from "./framework/report.ts";
import { print } from "./framework/terminal.ts";
import { LIBRARY_URL, starterBoard, starterConfig } from "./starter-project.ts";

export default defineCommand({
  operands: ["DIR"],
  details: "Writes board.ts, a deno.json that gives editors completion, and their settings.\n" +
    "No file is ever overwritten.",
  flags: {},
  examples: ["init demo", "init ."],
  async run([directory]): Promise<number> {
    const script = join(directory, "board.ts");
    if (!await create(script, starterBoard(basename(resolve(directory)) || "board"))) {
      const message = "this file exists, and init overwrites nothing; choose another folder";
      throw new PegboardError(message, { file: script });
    }
    const config = join(directory, "deno.json");
    const commented = entryAt(`${config}c`) && `${config}c`;
    if (commented || !await create(config, starterConfig())) {
      const message =
        `kept as it is; for completion, add "pegboard": "${LIBRARY_URL}" to its imports`;
      reportProblems([{ severity: "note", file: commented || config, message }]);
    }
    await create(join(directory, ".vscode", "settings.json"), '{ "deno.enable": true }\n');
    await create(join(directory, ".gitignore"), "out/\n");
    print([`Started ${script}. Build it with:`, `  pegboard build ${shellWord(script)}`]);
    return 0;
  },
});

/** Writes a file unless something has that name, and tells whether it did. */
async function create(path: string, text: string): Promise<boolean> {
  try {
    if (entryAt(path)) return false;
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeTextFile(path, text, { createNew: true });
    return true;
  } catch (error) {
    throw explainFileError(error, "write", path);
  }
}
