import { type ApiError, connect, type Send, sleep, withRetries } from "./api.js";
import type { Event } from "./event.js";
import type { CommitRange } from "./range.js";

const SARIFS = "/repos/{owner}/{repo}/code-scanning/sarifs";
const POLL_SECONDS = [1, 2, 4, 8, 15, 30, 45, 50];

const FEATURE_OFF = /(?:Code|Advanced) Security must be enabled|Code Scanning is not enabled/i;
const WEAK_TOKEN = /Resource not accessible by/i;
const REF_GONE = /\bref\b.* not found/i;
const COMMIT_UNKNOWN = /commit not found/i;
/** Any other status may pass. Even 401 and 404 do, for a token or a commit that is seconds old. */
const FINAL_STATUSES = [400, 410, 413, 422, 451];

export interface Upload {
  level: "info" | "warning" | "failure";
  message: string;
  id?: string;
}

export async function upload(
  event: Event,
  { head, ref }: CommitRange,
  token: string,
  gzipped: Buffer,
): Promise<Upload> {
  const [owner, repo] = event.repository.split("/");
  const toApi = connect(event.apiUrl, token);
  const send: Send = (route, parameters) => toApi(route, { owner, repo, ...parameters });
  const body = { commit_sha: head, ref, sarif: gzipped.toString("base64"), tool_name: "kdoc-lint" };
  let id: string | undefined;
  try {
    const receipt = await withRetries(
      () => send<{ id?: string } | undefined>(`POST ${SARIFS}`, body),
      (refusal) =>
        whyImpossible(refusal, event) !== null ||
        WEAK_TOKEN.test(refusal.message) ||
        FINAL_STATUSES.includes(refusal.status ?? 0),
    );
    id = receipt?.id;
  } catch (error) {
    return refused(error as ApiError, event);
  }
  if (id === undefined) {
    return { level: "failure", message: "the upload failed: the server's answer has no id" };
  }
  return { ...(await processed(send, id)), id };
}

function whyImpossible(refusal: ApiError, { outsider }: Event): string | null {
  const { status, message, waitSeconds } = refusal;
  if (waitSeconds !== null || (status !== 403 && status !== 404)) return null;
  if (REF_GONE.test(message)) return "its branch, tag or pull request no longer exists";
  if (FEATURE_OFF.test(message)) {
    return "code scanning is off for this repository; turn it on in the repository's settings, or set 'upload: false'";
  }
  if (outsider === null) return null;
  return `a run for ${outsider} has a read-only token; for alerts on such pull requests, set 'upload: false' and pass the 'sarif-file' output to github/codeql-action/upload-sarif`;
}

function refused(refusal: ApiError, event: Event): Upload {
  const { status, message, waitSeconds } = refusal;
  const why = whyImpossible(refusal, event);
  if (why) return { level: "warning", message: `not uploaded: ${why}. GitHub said: ${message}` };
  let advice = "";
  if (waitSeconds !== null) advice = "; run the job again later";
  else if (status === 413) advice = "; narrow 'paths', or split them over several categories";
  else if (status === 401) advice = "; check the 'token' input";
  else if (COMMIT_UNKNOWN.test(message))
    advice = "; run this step on a commit that has been pushed";
  else if (status === 404 || WEAK_TOKEN.test(message)) {
    advice = "; give the job the permission 'security-events: write'";
  }
  return { level: "failure", message: `the upload failed: ${message}${advice}` };
}

/** An accepted upload is only queued: GitHub may still reject its content. */
async function processed(send: Send, id: string): Promise<Upload> {
  type Status = { processing_status?: string; errors?: string[] | null } | undefined;
  let doubt = "";
  let wait = 0;
  for (const seconds of POLL_SECONDS) {
    await sleep(Math.max(seconds, wait));
    try {
      const status = await send<Status>(`GET ${SARIFS}/{id}`, { id });
      if (status?.processing_status === "complete") {
        return { level: "info", message: "Uploaded to code scanning." };
      }
      if (status?.processing_status === "failed") {
        const reasons = status.errors?.join("; ") || "it gave no reason";
        return { level: "failure", message: `code scanning rejected the upload: ${reasons}` };
      }
      doubt = "GitHub is still processing it";
      wait = 0;
    } catch (error) {
      const refusal = error as ApiError;
      doubt = `its state is unknown: ${refusal.message}`;
      wait = refusal.waitSeconds ?? 0;
      if (wait > POLL_SECONDS.at(-1)! || WEAK_TOKEN.test(refusal.message)) break;
    }
  }
  return { level: "warning", message: `the file was uploaded, but ${doubt}` };
}
