import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { readPageFiles } from "../../server/http/page_files.ts";
import { PAGES } from "../../server/protocol.ts";
import { call, createRoom } from "../support/client.ts";
import { sharedNode, startNode } from "./nodes.ts";

const folder = await Deno.makeTempDir();
await Deno.mkdir(`${folder}/assets`);
await Deno.writeTextFile(`${folder}/index.html`, "<p>%NONCE% %NONCE%</p>");
await Deno.writeTextFile(`${folder}/assets/page-1.js`, "plain");
await Deno.writeFile(`${folder}/assets/page-1.js.gz`, gzipSync("zipped"));
const node = sharedNode({ pageFiles: await readPageFiles(folder) });
await Deno.remove(folder, { recursive: true });

Deno.test("each page has a fresh nonce and a strict policy; only embeds may be framed", async () => {
  const addresses = Object.values(PAGES).map((page) => page("a" as never, "b"));
  const nonces = new Set<string>();
  for (const address of ["/", ...addresses]) {
    const { status, text, headers } = await call(node.url, `GET ${address}`);
    const policy = headers.get("Content-Security-Policy")!;
    const nonce = policy.match(/style-src 'self'[^;]* 'nonce-(\w+)'/)![1];
    nonces.add(nonce);
    assert.deepEqual([status, text], [200, `<p>${nonce} ${nonce}</p>`]);
    // WebKit takes 'self' to match nothing in a sandboxed frame, so an embed names its host too.
    const { host } = new URL(node.url);
    const own = address.startsWith("/embed/") ? `'self' http://${host} https://${host}` : "'self'";
    assert.ok(
      policy.startsWith(`default-src 'none'; script-src ${own}; worker-src 'self' blob:;`),
      policy,
    );
    assert.doesNotMatch(policy, /unsafe|\*/);
    assert.equal(
      policy.includes("frame-ancestors 'none'"),
      !address.startsWith("/embed/"),
      address,
    );
  }
  assert.equal(nonces.size, addresses.length + 1);
});

Deno.test("assets are served zipped or plain, to any origin; nothing else is", async () => {
  for (
    const [encoding, text] of [["br, gzip", "zipped"], ["identity", "plain"], ["gzip;q=0", "plain"]]
  ) {
    const asset = await call(node.url, "GET /assets/page-1.js", {
      headers: { "Accept-Encoding": encoding },
    });
    assert.equal(asset.text, text);
    assert.match(asset.headers.get("Content-Type")!, /javascript/);
    assert.match(asset.headers.get("Cache-Control")!, /immutable/);
    assert.equal(asset.headers.get("Access-Control-Allow-Origin"), "*");
  }
  for (const path of ["/index.html", "/assets/other.js", "/assets/..%2f..%2fdeno.json"]) {
    assert.equal((await call(node.url, `GET ${path}`)).status, 404);
  }
});

Deno.test("a sandboxed frame may call the API, and read its errors", async () => {
  const headers = { "Origin": "null", "Access-Control-Request-Method": "PUT" };
  const preflight = await call(node.url, "OPTIONS /api/rooms/x/hand", { headers });
  assert.match(preflight.headers.get("Access-Control-Allow-Headers")!, /Authorization/);
  assert.match(preflight.headers.get("Access-Control-Allow-Methods")!, /PUT/);
  const refused = await call(node.url, "GET /api/rooms/x", { headers });
  assert.deepEqual([refused.status, refused.headers.get("Access-Control-Allow-Origin")], [
    401,
    "*",
  ]);
});

Deno.test("a bad request is told what is wrong", async () => {
  const cases: [string, unknown, number, string][] = [
    ["POST /api/analyze", "{", 400, "The body must be a JSON object."],
    ["POST /api/rooms", [], 400, "The body must be a JSON object."],
    ["POST /api/analyze", {}, 400, '"grammar" is missing.'],
    ["POST /api/analyze", { grammar: 1 }, 400, '"grammar" must be string.'],
    ["POST /api/rooms", { strings: 1 }, 400, '"strings" must be a list of strings.'],
    ["POST /api/rooms", { strings: ["a", 1] }, 400, '"strings" must be a list of strings.'],
    ["POST /api/classes", { title: " " }, 400, '"title" must not be empty.'],
    ["GET /api/nothing", undefined, 404, "There is no such route."],
    ["POST /nothing", undefined, 404, "There is no such route."],
  ];
  for (const [route, body, status, message] of cases) {
    const answer = await call(node.url, route, { body });
    assert.deepEqual([answer.status, answer.body.error.message], [status, message]);
  }
});

Deno.test("a room is made, and read back with its report", async () => {
  const room = await createRoom(node.url, {
    title: "Sums",
    grammar: "S -> S S | a",
    strings: ["aaa"],
  });
  assert.equal(room.embedUrl, `${node.url}/embed/room/${room.id}#${room.viewKey}`);
  assert.match(room.editKey, /^[0-9a-f]{32}$/);
  const { body } = await call(node.url, `GET /api/rooms/${room.id}`, { key: room.viewKey });
  assert.deepEqual([body.title, body.grammar, body.strings], ["Sums", "S -> S S | a", ["aaa"]]);
  assert.deepEqual([body.report.strings[0].trees, body.report.verdict.kind], ["2", "ambiguous"]);
  assert.equal((await call(node.url, "POST /api/rooms")).status, 201);
});

Deno.test("without a built page the API works, and the page says what to do", async () => {
  await using bare = await startNode({ pageFiles: await readPageFiles(folder) });
  assert.match((await call(bare.url, "GET /")).text, /deno task build:page/);
  assert.equal((await call(bare.url, "GET /healthz")).status, 200);
  const { text } = await call(bare.url, "GET /metrics");
  assert.match(text, /^twintree_http_requests_total\{status="503"\} 1$/m);
  assert.match(text, /^(#.*\n|twintree_\w+(\{\w+="\w+"\})? [\d.]+\n)+$/);
});
