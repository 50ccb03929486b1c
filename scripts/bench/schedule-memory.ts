// Watches a real `schedule` process over a thousand runs, and fails if its memory grows.
// It takes minutes, so it stands apart from the other benchmarks.
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { pegboard } from "./measure.ts";

const RUNS = 1000;
const STRETCH = 100;
const MOST_GROWTH = 1.1;

// A scheduled task without inputs is never skipped. One of these fails every time.
const TASKS = `import { task } from "pegboard";
const everySecond = (name, fails) => task({
  schedule: "* * * * * *",
  retries: 0,
  async run() {
    await Deno.writeTextFile("out/" + name + ".txt", String(Date.now()));
    if (fails) throw new Error("as planned");
  },
});
export const a = everySecond("a"), b = everySecond("b"), c = everySecond("c");
export const d = everySecond("d", true);
`;

function megabytesOf(pid: number): number {
  const { stdout } = new Deno.Command("ps", { args: ["-o", "rss=", "-p", `${pid}`] }).outputSync();
  return Number(new TextDecoder().decode(stdout)) / 1024;
}

const scratch = Deno.makeTempDirSync({ prefix: "pegboard-bench-" });
Deno.writeTextFileSync(join(scratch, "jobs.ts"), TASKS);
const [program, ...args] = pegboard("schedule", join(scratch, "jobs.ts"), "--json");
const child = new Deno.Command(program, { args, stdin: "null", stdout: "piped" }).spawn();
const samples: number[] = [];
const statuses: Record<string, number> = {};
let runs = 0;
console.log("| Runs | Resident memory |\n| --- | --- |");
for await (const line of createInterface(Readable.from(child.stdout))) {
  const { status } = JSON.parse(line);
  statuses[status] = (statuses[status] ?? 0) + 1;
  if (++runs % STRETCH !== 0) continue;
  samples.push(megabytesOf(child.pid));
  console.log(`| ${runs} | ${samples.at(-1)!.toFixed(1)} MB |`);
  if (runs === RUNS) child.kill("SIGTERM");
}
const { success } = await child.status;
Deno.removeSync(scratch, { recursive: true });
// The heap is still finding its size in the first stretches, and swings with each collection.
const half = samples.length / 2;
const growth = Math.max(...samples.slice(half)) / Math.max(...samples.slice(0, half));
console.log(`\nSecond half ÷ first: ${growth.toFixed(3)} (at most ${MOST_GROWTH})`, statuses);
Deno.exit(success && runs >= RUNS && growth <= MOST_GROWTH ? 0 : 1);
