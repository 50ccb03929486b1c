// A shop's nightly job: each order in incoming/ becomes a panel and its films.
//
//   pegboard run examples/nightly/jobs.ts panels
//   pegboard run examples/nightly/jobs.ts panels --param columns=3
//   pegboard schedule examples/nightly/jobs.ts
import { openStack, panelize, printPdf, saveStack, task } from "pegboard";

export const panels = task({
  description: "Make a panel and its films of each new order",
  schedule: "0 2 * * *",
  timeZone: "Europe/Prague",
  retries: 2,
  inputs: ["incoming/*.zip"],
  async each({ input, name, params }) {
    const columns = Number(params.columns ?? 2);
    const panel = await panelize(await openStack(input), { layout: { grid: [columns, 2] } });
    const saved = await saveStack(panel, `out/${name}`);
    await printPdf(panel, `out/${name}/films.pdf`, { page: "a3" });
    for (const { severity, message } of [...panel.problems, ...saved.problems]) {
      console.error(`${severity}: ${input}: ${message}`);
    }
  },
});

export const shipping = task({
  description: "List the zips to send to the board house",
  needs: [panels],
  inputs: ["out/*/*.zip"],
  async run({ inputs }) {
    await Deno.writeTextFile("out/shipping.txt", inputs.map((zip) => `${zip}\n`).join(""));
  },
});
