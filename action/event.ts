// What the runner says about the run.

import { readFileSync } from "node:fs";
import { reasonOf, UserError } from "../src/base/errors.js";

interface PullRequestSide {
  sha: string;
  /** Null for a fork that was deleted. */
  repo?: { full_name: string } | null;
}

/** The parts of an event's payload that matter here. */
export interface Payload {
  repository?: { default_branch?: string };
  pull_request?: {
    number: number;
    base: PullRequestSide;
    head: PullRequestSide;
    user?: { login: string };
  };
  merge_group?: { base_sha: string };
  before?: string;
  forced?: boolean;
  deleted?: boolean;
  commits?: { id: string }[];
}

export interface Event {
  name: string;
  sha: string;
  ref: string;
  /** As `owner/name`. */
  repository: string;
  serverUrl: string;
  apiUrl: string;
  payload: Payload;
  /** Who started the run, if it is someone to whom GitHub gives a read-only token. */
  outsider: "a fork" | "Dependabot" | null;
}

const DEPENDABOT = "dependabot[bot]";

function variable(name: string): string {
  const value = process.env[name];
  if (!value) throw new UserError(`${name} is not set; outside GitHub Actions, run 'kdoc-lint'`);
  return value;
}

export function readEvent(): Event {
  const repository = variable("GITHUB_REPOSITORY");
  const payload = readPayload(variable("GITHUB_EVENT_PATH"));
  const request = payload.pull_request;
  const isFork = request?.head.repo !== undefined && request.head.repo?.full_name !== repository;
  const isDependabot = [process.env.GITHUB_ACTOR, request?.user?.login].includes(DEPENDABOT);
  return {
    name: variable("GITHUB_EVENT_NAME"),
    sha: variable("GITHUB_SHA"),
    ref: variable("GITHUB_REF"),
    repository,
    serverUrl: process.env.GITHUB_SERVER_URL || "https://github.com",
    apiUrl: variable("GITHUB_API_URL").replace(/\/+$/, ""),
    payload,
    outsider: isFork ? "a fork" : isDependabot ? "Dependabot" : null,
  };
}

/** The commit and the ref of such an event are the default branch's. */
export function isDeletion({ name, payload }: Event): boolean {
  return name === "push" && payload.deleted === true;
}

function readPayload(file: string): Payload {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as Payload;
  } catch (error) {
    throw new UserError(`cannot read the event at GITHUB_EVENT_PATH: ${reasonOf(error)}`);
  }
}
