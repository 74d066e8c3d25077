// Requests to GitHub's API, repeated while their failure may pass.

import { getProxyUrl, HttpClient } from "@actions/http-client";
import { Octokit } from "@octokit/core";
import { fetch as undiciFetch, type RequestInit } from "undici";
import { reasonOf } from "../src/base/errors.js";
import { VERSION } from "../src/base/version.js";
import { log } from "./log.js";

const RETRY_SECONDS = [1, 4, 9];
const RATE_LIMIT_SECONDS = 60;
/** A longer wait costs more runner time than running the job again. */
const MAX_WAIT_SECONDS = 300;
const TIMEOUT_SECONDS = 120;

/** What GitHub said when it turned a request down. */
export class ApiError extends Error {
  constructor(
    /** Null if there was no answer. */
    readonly status: number | null,
    message: string,
    /** Set for a rate limit. */
    readonly waitSeconds: number | null,
  ) {
    super(`${message} (${status === null ? "no answer" : `HTTP ${status}`})`);
  }
}

export type Send = <Data>(route: string, parameters: object) => Promise<Data>;

export function connect(baseUrl: string, token: string): Send {
  const octokit = new Octokit({ auth: token, baseUrl, userAgent: `kdoc-lint/${VERSION}` });
  // The runner names its proxy in variables that Node's own `fetch` ignores.
  const dispatcher = new HttpClient().getAgentDispatcher(baseUrl);
  // A dispatcher suits only the `fetch` of its own version of undici.
  const fetch =
    dispatcher &&
    ((url: string, options: RequestInit) => undiciFetch(url, { ...options, dispatcher }));
  // The host alone, as the address may hold credentials.
  const proxy = dispatcher && new URL(getProxyUrl(baseUrl)).host;
  return async <Data>(route: string, parameters: object) => {
    try {
      const response = await octokit.request(route, {
        ...parameters,
        // The newer version is not on every GitHub Enterprise Server.
        headers: { "x-github-api-version": "2022-11-28" },
        request: { fetch, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) },
      });
      return response.data as Data;
    } catch (error) {
      throw refusalOf(error, proxy);
    }
  };
}

export function sleep(seconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, seconds * 1000));
}

export async function withRetries<Data>(
  request: () => Promise<Data>,
  isFinal: (refusal: ApiError) => boolean,
): Promise<Data> {
  let waited = 0;
  for (let attempt = 0; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      const refusal = error as ApiError;
      const pause = RETRY_SECONDS[attempt];
      if (pause === undefined || (refusal.waitSeconds === null && isFinal(refusal))) throw error;
      const seconds = Math.max(refusal.waitSeconds ?? 0, pause);
      if ((waited += seconds) > MAX_WAIT_SECONDS) throw error;
      log.info(`GitHub: ${refusal.message}. Trying again in ${seconds} s.`);
      await sleep(seconds);
    }
  }
}

function refusalOf(error: unknown, proxy: string | undefined): ApiError {
  type Headers = Record<string, string | undefined>;
  const { response } = error as { response?: { status: number; headers: Headers } };
  // A proxy may answer with a whole page.
  const message = reasonOf(response ? error : firstCause(error))
    .replace(/\s+/g, " ")
    .slice(0, 500);
  if (!response) {
    return new ApiError(null, proxy ? `${message}, through the proxy ${proxy}` : message, null);
  }

  const { status, headers } = response;
  const isSpent = headers["x-ratelimit-remaining"] === "0";
  const isLimited = status === 429 || (status === 403 && (isSpent || /rate limit/i.test(message)));
  const untilReset = Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1000);
  const waits = [
    Number(headers["retry-after"]),
    isLimited && isSpent ? untilReset : NaN,
    isLimited ? RATE_LIMIT_SECONDS : NaN,
  ];
  return new ApiError(status, message, waits.find(Number.isFinite) ?? null);
}

/** `fetch` wraps what a proxy or the network said in errors that say less. */
function firstCause(error: unknown): unknown {
  const { cause } = error as Error;
  return cause instanceof Error && cause.message !== "" ? firstCause(cause) : error;
}
