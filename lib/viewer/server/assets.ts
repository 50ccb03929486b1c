import { stripTypeScriptTypes } from "node:module";
import { extname } from "node:path";

/** A file of the page. */
export interface Asset {
  readonly type: string;
  readonly text: string;
}

const LIB = new URL("../../", import.meta.url);
const INDEX = new URL("../page/index.html", import.meta.url);
const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".ts": "text/javascript",
};
const LINK = /\b(href|src)="([\w./-]+\.(?:css|svg|ts))"/g;
const IMPORT = /\b(?:from|import|import\.meta\.resolve|new URL)\s*\(?\s*"(\.\.?\/[^"]+\.ts)"/g;

/** Reads the page and all that it refers to, by address. Nothing else is ever served. */
export function readAssets(): ReadonlyMap<string, Asset> {
  const assets = new Map<string, Asset>();

  function add(file: URL): string {
    const address = file.href.slice(LIB.href.length - 1);
    if (assets.has(address)) return address;
    const [source, extension] = [Deno.readTextFileSync(file), extname(address)];
    const text = extension === ".ts" ? stripTypeScriptTypes(source, { mode: "transform" }) : source;
    assets.set(address, { type: TYPES[extension], text });
    for (const [, target] of text.matchAll(IMPORT)) add(new URL(target, file));
    return address;
  }

  const html = Deno.readTextFileSync(INDEX)
    .replace(LINK, (_, name, target) => `${name}="${add(new URL(target, INDEX))}"`);
  // Otherwise the browser learns of the modules one level at a time.
  const preloads = [...assets.keys()].filter((address) => address.endsWith(".ts"))
    .map((address) => `<link rel="modulepreload" href="${address}">`).join("");
  return assets.set("/", { type: "text/html", text: html.replace("</head>", `${preloads}$&`) });
}
