import { randomBytes, timingSafeEqual } from "node:crypto";
import { PegboardError } from "../../base/problem.ts";
import { SOCKET_PATH } from "../protocol.ts";
import { readAssets } from "./assets.ts";

/** A server on loopback. */
export interface Listener extends AsyncDisposable {
  /** The page's address, with the token. */
  readonly address: string;
}

/** Takes a page's socket, which is not open yet, and whether it came with the token. */
export type OnSocket = (socket: WebSocket, trusted: boolean) => void;

const HOSTNAME = "127.0.0.1";
// Any other name that leads here is another site's, rebound. A tunnel may change the port.
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/i;

/** Serves the page and its socket on a port, or on any free one if that is 0. */
export function listen(port: number, onSocket: OnSocket): Listener {
  const token = randomBytes(24).toString("base64url");
  const assets = readAssets();

  function respond(request: Request): Response {
    const [host, origin] = [request.headers.get("host") ?? "", request.headers.get("origin")];
    if (!OWN_HOST.test(host)) return refusal(403, `Open this page at ${HOSTNAME} or localhost.`);
    if (origin !== null && origin !== `http://${host}`) {
      return refusal(403, "Only the viewer's own page may ask.");
    }
    if (request.method !== "GET" && request.method !== "HEAD") return refusal(405, "Use GET.");
    const url = URL.parse(request.url);
    if (url?.pathname !== SOCKET_PATH) {
      const asset = url && assets.get(url.pathname);
      if (!asset) return refusal(404, "There is no such page.");
      return new Response(asset.text, { headers: headers(asset.type, `ws://${host}`) });
    }
    try {
      // A page cannot answer pings while the server reads a large set, so there are none.
      const { socket, response } = Deno.upgradeWebSocket(request, { idleTimeout: 0 });
      onSocket(socket, isSame(url.searchParams.get("token") ?? "", token));
      return response;
    } catch (error) {
      if (error instanceof TypeError) return refusal(400, "This address takes a WebSocket.");
      throw error;
    }
  }

  try {
    const server = Deno.serve({ hostname: HOSTNAME, port, onListen() {} }, respond);
    const address = `http://${HOSTNAME}:${server.addr.port}/?token=${token}`;
    return { address, [Symbol.asyncDispose]: () => server.shutdown() };
  } catch (error) {
    const taken = error instanceof Deno.errors.AddrInUse;
    if (!taken && !(error instanceof Deno.errors.PermissionDenied)) throw error;
    throw new PegboardError(
      `port ${port} is ${taken ? "in use" : "reserved by the system"}; ` +
        "give another with --port, or leave --port out to get a free one",
    );
  }
}

function isSame(given: string, token: string): boolean {
  const [a, b] = [given, token].map((text) => new TextEncoder().encode(text));
  return a.length === b.length && timingSafeEqual(a, b);
}

function refusal(status: number, reason: string): Response {
  return new Response(`${reason}\n`, { status, headers: headers("text/plain", "'none'") });
}

function headers(type: string, socket: string): HeadersInit {
  return {
    "content-type": `${type}; charset=utf-8`,
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; " +
      `img-src 'self'; connect-src ${socket}; base-uri 'none'; form-action 'none'; ` +
      "frame-ancestors 'none'",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
  };
}
