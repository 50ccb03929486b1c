// Compares every Gerber of the corpus with gerbv's picture. `deno task corpus SET...` picks sets.
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { isGerber } from "../../lib/formats/gerber/sniff.ts";
import { SHARED } from "../support/needs.ts";
import { boundsOf, disagreements, MOST_DISAGREEMENT } from "./agreement.ts";

function gerbersOf(folder) {
  return readdirSync(folder, { recursive: true }).sort().map((name) => join(folder, name))
    .filter((file) => Deno.statSync(file).isFile && isGerber(Deno.readFileSync(file)));
}

const corpus = join(SHARED, "corpus/fab");
let [agreeing, differing] = [0, 0];
for (const set of Deno.args.length > 0 ? Deno.args : [""]) {
  for (const file of gerbersOf(join(corpus, set))) {
    const shares = Object.entries(await disagreements(file, await boundsOf(file)));
    const agrees = shares.every(([, share]) => share <= MOST_DISAGREEMENT);
    const figures = shares.map(([way, share]) => `${way} ${(share * 100).toFixed(2)}%`);
    console.log(`${agrees ? "agrees " : "DIFFERS"} ${figures.join(" ")} ${relative(corpus, file)}`);
    if (agrees) agreeing++;
    else differing++;
  }
}
console.log(`${agreeing} agree, ${differing} differ`);
