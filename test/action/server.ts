// A stand-in for GitHub's code scanning API that enforces its documented contract.

import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { sarifMistakes } from "../support/sarif.js";

export const TOKEN = "ghs_s3cretT0ken";
const SARIFS = "/api/v3/repos/octo/ring/code-scanning/sarifs";
const FIELDS = [
  "commit_sha",
  "ref",
  "sarif",
  "checkout_uri",
  "started_at",
  "tool_name",
  "validate",
];

/**
 * `posts` and `polls` are the first answers to give, as status, body and headers; a status of 0
 * hangs up. After them, the server behaves.
 */
export async function startServer({ posts = [], polls = [] } = {}) {
  const state = { uploads: [], posts: 0, polls: 0 };

  function accept(body) {
    const { commit_sha, ref, sarif } = body;
    if (Object.keys(body).some((key) => !FIELDS.includes(key))) return [422, { message: "fields" }];
    if (!/^[\da-f]{40}$/.test(commit_sha)) return [422, { message: "commit_sha" }];
    if (!/^refs\/(?:heads\/.+|tags\/.+|pull\/\d+\/(?:merge|head))$/.test(ref)) {
      return [422, { message: "ref" }];
    }
    if (!/^[A-Za-z\d+/]+=*$/.test(sarif)) return [400, { message: "sarif is not base64" }];
    const gzipped = Buffer.from(sarif, "base64");
    if (gzipped.length > 10_000_000) return [413, { message: "too large" }];
    const log = JSON.parse(gunzipSync(gzipped).toString());
    const mistakes = sarifMistakes(log);
    if (mistakes.length > 0) return [400, { message: mistakes.join(", ") }];
    state.uploads.push({ commit: commit_sha, ref, log });
    return [202, { id: "upload-1" }];
  }

  function answer({ method, url, headers }, body) {
    if (!headers.authorization?.endsWith(` ${TOKEN}`)) return [401, { message: "Bad credentials" }];
    if (headers["x-github-api-version"] !== "2022-11-28") return [400, { message: "version" }];
    if (method === "POST" && url === SARIFS)
      return posts[state.posts++] ?? accept(JSON.parse(body));
    if (method !== "GET" || url !== `${SARIFS}/upload-1`) return [404, { message: "Not Found" }];
    return polls[state.polls++] ?? [200, { processing_status: "complete" }];
  }

  const server = createServer(async (request, response) => {
    const [status, body, headers] = answer(request, await text(request));
    if (status === 0) request.socket.destroy();
    else {
      response.writeHead(status, { "content-type": "application/json", ...headers });
      response.end(JSON.stringify(body));
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return { state, url: `http://127.0.0.1:${server.address().port}/api/v3` };
}
