// What each file function of Deno and of node:fs does to the paths among its arguments.
import { constants } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FileLedger, Writing } from "./file-ledger.ts";

/** Changes a function's arguments in place, and may give what to do once it has succeeded. */
export type Operation = (args: unknown[]) => (() => void) | undefined | void;

const WHOLE: Writing = { whole: true, manner: "replace" };

/** Gives the operations by the names of their functions, without `Sync`. */
export function fileOperations(
  ledger: FileLedger,
): Record<"deno" | "node", Record<string, Operation>> {
  const redirect = (args: unknown[], at: number, to: (path: string) => string | void): void => {
    const path = pathOf(args[at]);
    const place = path && to(path);
    if (place && place !== path) args[at] = place;
  };
  const read: Operation = (args) => redirect(args, 0, (path) => ledger.reading(path));
  const look: Operation = (args) => redirect(args, 0, (path) => ledger.current(path));
  const list: Operation = (args) => redirect(args, 0, (path) => ledger.listing(path));
  const remove: Operation = (args) => redirect(args, 0, (path) => ledger.reveal(path));
  const write = (how: (args: unknown[]) => Writing | undefined, at = 0): Operation => (args) => {
    const writing = how(args);
    if (!writing) return read(args);
    let done: (() => void) | undefined;
    redirect(args, at, (path) => {
      const detour = ledger.writing(path, writing);
      done = detour.done;
      return detour.path;
    });
    return done;
  };
  const copy: Operation = (args) => {
    read(args);
    const spares = args[2] === constants.COPYFILE_EXCL || Object(args[2]).force === false;
    return write(() => ({ ...WHOLE, expects: spares ? "absent" : undefined }), 1)(args);
  };
  const rename: Operation = (args) => {
    const [from, to] = args.slice(0, 2).map(pathOf);
    if (!from || !to) return;
    ledger.reveal(from);
    return () => ledger.moved(from, to);
  };
  const truncate = write(() => ({ manner: "edit", expects: "present" }));
  const shared = { readFile: read, stat: look, chmod: look, copyFile: copy, rename, truncate };
  const denoWrite = write(([, , options]) =>
    atOnce(byOptions({ write: true, truncate: true, create: true, ...Object(options) }))
  );
  const nodeWrite = (usual: string): Operation =>
    write(([, , options]) => atOnce(byFlags(Object(options).flag ?? usual)));
  return {
    deno: {
      ...shared,
      readTextFile: read,
      utime: look,
      realPath: look,
      readDir: list,
      remove,
      writeFile: denoWrite,
      writeTextFile: denoWrite,
      create: write(() => ({ manner: "replace" })),
      open: write(([, options]) => byOptions(Object(options))),
    },
    node: {
      ...shared,
      lstat: look,
      access: look,
      exists: look,
      utimes: look,
      readdir: list,
      opendir: list,
      rm: remove,
      unlink: remove,
      cp: copy,
      writeFile: nodeWrite("w"),
      appendFile: nodeWrite("a"),
      open: write(([, flags]) => byFlags(flags)),
    },
  };
}

function pathOf(value: unknown): string | undefined {
  if (value instanceof URL) return fileURLToPath(value);
  return typeof value === "string" ? resolve(value) : undefined;
}

function atOnce(writing: Writing | undefined): Writing | undefined {
  return writing && { ...writing, whole: writing.manner === "replace" };
}

function byOptions(options: Deno.OpenOptions): Writing | undefined {
  const { write, append, truncate, create, createNew } = options;
  if (!write && !append) return undefined;
  return {
    manner: append ? "append" : truncate ? "replace" : "edit",
    expects: createNew ? "absent" : create ? undefined : "present",
  };
}

function byFlags(flags: unknown): Writing | undefined {
  const has = (bits: number, letters: RegExp): boolean =>
    typeof flags === "number"
      ? (flags & bits) !== 0
      : typeof flags === "string" && letters.test(flags);
  return byOptions({
    write: has(constants.O_WRONLY | constants.O_RDWR, /[w+]/),
    append: has(constants.O_APPEND, /a/),
    truncate: has(constants.O_TRUNC, /w/),
    create: has(constants.O_CREAT, /[wa]/),
    createNew: has(constants.O_EXCL, /x/),
  });
}
