import { reportProblems } from "../framework/report.ts";

const OPENERS: Readonly<Record<string, readonly string[]>> = {
  darwin: ["open"],
  windows: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens an address in the program that `BROWSER` names, or else in the system's browser. */
export async function openBrowser(address: string): Promise<void> {
  const chosen = Deno.env.get("BROWSER");
  const [program, ...args] = chosen ? [chosen] : OPENERS[Deno.build.os] ?? ["xdg-open"];
  try {
    const quiet = { stdin: "null", stdout: "null", stderr: "null" } as const;
    // Detached, or Ctrl-C here would close a browser that this has started.
    const child = new Deno.Command(program, { args: [...args, address], detached: true, ...quiet })
      .spawn();
    child.unref();
    if ((await child.status).success) return;
  } catch {
    // A machine with no desktop has no such program.
  }
  const message = `${program} could not open a browser; open the address yourself`;
  reportProblems([{ severity: "note", message }]);
}
