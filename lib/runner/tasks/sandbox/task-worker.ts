// The first module of a task process's sandboxed thread.
import { basename, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { statOf } from "../../../base/file-error.ts";
import { PegboardError } from "../../../base/problem.ts";
import { DialogAnswers } from "../../dialog-answers.ts";
import { catchEveryEnding, rejectionsHeard } from "../../endings.ts";
import { guardImports } from "../../guard-imports.ts";
import { timetable } from "../../schedule/timetable.ts";
import { describeFailure } from "../../script-error.ts";
import { running } from "../../script-host.ts";
import type { Task } from "../task.ts";
import { describeTasks } from "./describe-tasks.ts";
import { FileLedger } from "./file-ledger.ts";
import { hookFiles } from "./hook-files.ts";
import { hookImports } from "./hook-imports.ts";
import type { AnyReply, Call, Load } from "./messages.ts";
import { atRest } from "./under-way.ts";

type Start = Omit<Load, "mark" | "permissions"> & { readonly port: MessagePort };

// The user's own line can lie deep under the library's.
Error.stackTraceLimit = 200;

addEventListener("message", (event) => serve((event as MessageEvent<Start>).data), { once: true });

async function serve({ file, output, allowsPackages, params, port }: Start): Promise<void> {
  const reply = (message: AnyReply): void => port.postMessage(message);
  const code = new Set([file]);
  const refusals: PegboardError[] = [];
  const ledger = new FileLedger(output);
  let failure: AnyReply | undefined;
  const fail = (thrown: unknown): void => {
    failure ??= { problem: describeFailure(thrown, file, code, refusals) };
    try {
      ledger.abandon();
    } finally {
      reply(failure);
    }
  };
  const answers = new DialogAnswers(params);
  running.host = {
    file,
    answer: (...dialog) => answers.answer(...dialog),
    checkSchedule: timetable,
  };
  catchEveryEnding(fail, "in a task; return to finish it, or throw an Error to fail it");

  try {
    guardImports({
      script: file,
      allowsPackages,
      onFile: (imported) => {
        code.add(imported);
        reply({ imported });
      },
      onRefusal: (error) => refusals.push(error),
    });
    hookFiles(ledger);
    await hookImports();
    const exports = await import(pathToFileURL(file).href);
    port.onmessage = async ({ data: call }: MessageEvent<Call>): Promise<void> => {
      if (failure) return reply(failure);
      try {
        ledger.begin(call.drafts);
        await perform(exports[call.task], call.inputs, answers.byName());
        await atRest();
        await rejectionsHeard();
        if (failure) return;
        const { read, ...files } = ledger.finish();
        reply({ value: { ...files, read: [...code, ...read], unusedParams: answers.unused() } });
      } catch (thrown) {
        fail(thrown);
      }
    };
    await rejectionsHeard();
    reply({ value: describeTasks(exports) });
  } catch (thrown) {
    fail(thrown);
  }
}

function perform(task: Task, inputs: readonly string[], params: Record<string, string>): unknown {
  if (!task.each) return task.run!({ inputs: [...inputs], params });
  const [input] = inputs;
  const name = basename(input, statOf(input)?.isDirectory ? "" : extname(input));
  return task.each({ input, name, params });
}
