import { main } from "./lib/commands/framework/main.ts";

// Exits outright, since a script that was stopped may leave a thread behind.
if (import.meta.main) Deno.exit(await main(Deno.args));
