import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { push, runAction } from "./runner.js";

// The toolkit never uses a proxy for an address on loopback, so the API needs a name.
const HOST = "api.github.example";

/** A proxy whose tunnels all end on this machine. */
async function startProxy(answer = "200 OK") {
  const tunnels = [];
  const server = createServer().on("connect", ({ url, headers }, client) => {
    const [host, port] = url.split(":");
    tunnels.push({ host, credentials: headers["proxy-authorization"] });
    client.on("error", () => undefined).write(`HTTP/1.1 ${answer}\r\n\r\n`);
    if (answer !== "200 OK") return client.end();
    const api = connect(Number(port), "127.0.0.1").on("error", () => client.destroy());
    client.pipe(api).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return { tunnels, address: `127.0.0.1:${server.address().port}` };
}

const runWith = (env) => runAction(push({ README: "text" }), { env, apiHost: HOST });

test.each(["http_proxy", "HTTP_PROXY"])("the upload and its poll obey %s", async (name) => {
  const { tunnels, address } = await startProxy();
  const run = await runWith({ [name]: `http://me:p%40ss@${address}` });
  expect(run).toMatchObject({ status: 0, uploads: [{}], polls: 1 });
  const tunnel = { host: HOST, credentials: `Basic ${btoa("me:p@ss")}` };
  expect(tunnels).toEqual([tunnel, tunnel]);
});

test("no_proxy is obeyed", async () => {
  const { tunnels, address } = await startProxy();
  const run = await runWith({ http_proxy: `http://${address}`, no_proxy: ".github.example" });
  expect(run).toMatchObject({ status: 0, uploads: [{}] });
  expect(tunnels).toEqual([]);
});

test("a proxy that refuses is named, without its password, and is not gone around", async () => {
  const { address } = await startProxy("407 Proxy Authentication Required");
  const run = await runWith({ http_proxy: `http://me:hunter2@${address}` });
  expect(run).toMatchObject({ status: 1, posts: 0 });
  expect(run.log).toMatch(new RegExp(`^::error::.*407.* through the proxy ${address}`, "m"));
  expect(run.log + run.summary).not.toContain("hunter2");
});
