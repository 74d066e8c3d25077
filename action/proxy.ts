// The runner names its proxy in variables that Node's own `fetch` ignores.

import { getProxyUrl, HttpClient } from "@actions/http-client";
import { fetch, type RequestInit } from "undici";

export interface Route {
  /** Undefined where there is no proxy. */
  fetch?: (url: string, options: RequestInit) => Promise<unknown>;
  /** The proxy's host and port, without its credentials. */
  proxy?: string;
}

export function routeTo(baseUrl: string): Route {
  const dispatcher = new HttpClient().getAgentDispatcher(baseUrl);
  if (!dispatcher) return {};
  return {
    // A dispatcher suits only the `fetch` of its own version of undici.
    fetch: (url, options) => fetch(url, { ...options, dispatcher }),
    proxy: new URL(getProxyUrl(baseUrl)).host,
  };
}
