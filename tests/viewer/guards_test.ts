import assert from "node:assert/strict";
import { LONGEST_REQUEST } from "../../lib/viewer/protocol.ts";
import { Viewer } from "../../lib/viewer/viewer.ts";
import { sampleStack } from "../support/sample-stack.ts";
import { connect } from "../support/view-client.ts";

const UPGRADE = {
  "Connection": "Upgrade",
  "Upgrade": "websocket",
  "Sec-WebSocket-Version": "13",
  "Sec-WebSocket-Key": btoa("sixteen letters!"),
};

function openViewer(calls = []) {
  const methods = ["evaluate", "complete", "select", "answer", "interrupt"].map((name) => [
    name,
    (...args) => (calls.push([name, ...args]), Promise.resolve({ kind: "value", text: "done" })),
  ]);
  return new Viewer({ source: "board.ts", port: 0, session: Object.fromEntries(methods) });
}

// fetch would tidy the path and set Host itself.
async function statusOf(viewer, line, headers = {}) {
  const { hostname, port, host } = new URL(viewer.address);
  using connection = await Deno.connect({ hostname, port: Number(port) });
  const fields = Object.entries({ Host: host, ...headers }).map((pair) => `${pair.join(": ")}\r\n`);
  await connection.write(new TextEncoder().encode(`${line} HTTP/1.1\r\n${fields.join("")}\r\n`));
  const start = new Uint8Array(12);
  await connection.read(start);
  return Number(new TextDecoder().decode(start).slice(9));
}

Deno.test("the viewer's server", async (t) => {
  const calls = [];
  await using viewer = openViewer(calls);
  const { origin, host, port, search } = new URL(viewer.address);

  await t.step("has a loopback address, and a token of its own", async () => {
    assert.match(viewer.address, /^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
    await using other = openViewer();
    assert.notEqual(new URL(other.address).search, search);
  });

  await t.step("says that its port is in use", () => {
    assert.throws(() => new Viewer({ source: "", port: Number(port) }), /port \d+ is in use; give/);
  });

  await t.step("answers only to its own names", async () => {
    assert.equal(await statusOf(viewer, "GET /", { Host: `localhost:${port}` }), 200);
    for (const name of ["other.test", "127.0.0.1.other.test", "localhost.test", "x@localhost"]) {
      const Host = `${name}:${port}`;
      assert.equal(await statusOf(viewer, "GET /", { Host }), 403, name);
      assert.equal(await statusOf(viewer, `GET /socket${search}`, { ...UPGRADE, Host }), 403);
    }
  });

  await t.step("refuses another page, even with the token", async () => {
    const socket = `GET /socket${search}`;
    for (const Origin of ["http://other.test", "null", "http://127.0.0.1:1", `https://${host}`]) {
      assert.equal(await statusOf(viewer, socket, { ...UPGRADE, Origin }), 403, Origin);
      assert.equal(await statusOf(viewer, "GET /", { Origin }), 403, Origin);
    }
    assert.equal(await statusOf(viewer, socket, { ...UPGRADE, Origin: origin }), 101);
  });

  await t.step("serves the page's own files and no other", async () => {
    assert.equal(await statusOf(viewer, "GET /viewer/wire.ts"), 200);
    const paths = ["/viewer/viewer.ts", "/../deno.json", "/%2e%2e/deno.json", "/viewer/page/"];
    for (const path of [...paths, import.meta.filename, "/constructor", "/%"]) {
      assert.equal(await statusOf(viewer, `GET ${path}`), 404, path);
    }
    assert.equal(await statusOf(viewer, "POST /"), 405);
    assert.equal(await statusOf(viewer, "GET /socket"), 400);
  });

  await t.step(
    "allows the page nothing from elsewhere, and keeps the token out of it",
    async () => {
      const response = await fetch(origin);
      const policy = response.headers.get("content-security-policy");
      assert.match(policy, /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
      assert.doesNotMatch(policy, /unsafe|\*/);
      assert.ok(!(await response.text()).includes(search.slice("?token=".length)));
    },
  );

  await t.step("lets a page without the token look, and run nothing", async () => {
    viewer.show({ stack: sampleStack(), final: false });
    viewer.hear({ kind: "dialog", id: 1, title: "Size", fields: [{ label: "Width" }] });
    for (const query of ["", "?token=", search.slice(0, -1), `${search.slice(0, -1)}!`]) {
      await using page = await connect(`${origin}/${query}`);
      assert.equal((await page.next("hello")).trusted, false);
      assert.equal((await page.next("picture")).picture.name, "sample");
      for (const kind of ["evaluate", "complete", "select", "answer", "interrupt"]) {
        page.send({ kind, id: 1, text: "1", parts: [], answers: ["2"] });
        assert.match((await page.next("refused")).message, /can only look/);
      }
    }
    assert.deepEqual(calls, []);
  });

  await t.step("refuses what is not of the protocol, and goes on", async () => {
    await using page = await connect(viewer.address);
    const wrong = [
      null,
      { kind: "evaluate", id: 1, text: 5 },
      { kind: "evaluate", text: "1" },
      { kind: "select", parts: [1] },
      { kind: "answer", id: 1, answers: ["one", "too many"] },
      { kind: "answer", id: 2, answers: ["not open"] },
      { kind: "search", id: 1, text: "*".repeat(501) },
    ];
    for (const data of ["{", new Uint8Array(3), ...wrong.map((each) => JSON.stringify(each))]) {
      page.socket.send(data);
      await page.next("refused");
    }
    page.send({ kind: "evaluate", id: 7, text: "1" });
    assert.deepEqual(await page.next("result"), { kind: "result", id: 7, text: "done" });
    assert.deepEqual(calls.splice(0), [["evaluate", "1"]]);
  });

  await t.step("closes the socket on a message that is too long", async () => {
    await using page = await connect(viewer.address);
    page.send({ kind: "evaluate", id: 1, text: " ".repeat(LONGEST_REQUEST) });
    assert.equal((await page.closed).code, 1009);
    assert.deepEqual(calls, []);
  });
});
