import { UserError } from "../../base/errors.js";

export interface GitCall {
  /** Standard input. It must not be empty, or simple-git leaves the pipe open. */
  input?: string;
  /** git's settings for this call, as with `-c`. */
  settings?: Record<string, string>;
  /** Variables to set beside those of this process. */
  environment?: Record<string, string>;
  /** Takes the output as it comes, instead of `stdout`. */
  onOutput?: (chunk: Buffer) => void;
}

export interface GitOutput {
  exitCode: number;
  stdout: Buffer;
  stderr: string;
}

/** These would change what our pathspecs mean, or are for a person at a terminal. */
const UNWANTED_VARIABLE = /_PATHSPECS$|EDITOR$|PAGER$|^GIT_DIFF_OPTS$|^GIT_EXTERNAL_DIFF$/;

/** The names of the settings that come through `GIT_CONFIG_COUNT`, as CI systems pass them. */
function inheritedSettings(): string[] {
  return Object.entries(process.env).flatMap(([name, key]) =>
    name.startsWith("GIT_CONFIG_KEY_") && key ? [key] : [],
  );
}

/** Runs git in `folder`. The one place that does. An exit code other than 0 is not an error. */
export async function tryGit(
  folder: string,
  args: string[],
  call: GitCall = {},
): Promise<GitOutput> {
  const { settings = {}, environment } = call;
  const chunks: Buffer[] = [];
  const onOutput = call.onOutput ?? ((chunk: Buffer): unknown => chunks.push(chunk));
  let exitCode = -1;
  let stderr = "";
  let thrown: Error | undefined;

  // Loaded here, since the hook mostly needs no git process.
  const { simpleGit } = await import("simple-git");
  const variables = Object.entries({ ...process.env, ...environment }).filter(
    ([name]) => !UNWANTED_VARIABLE.test(name),
  );
  const client = simpleGit({
    baseDir: folder,
    // simple-git drops every GIT_* variable, but in a hook they say which index is being committed.
    allowEnvironment: variables
      .map(([name]) => name)
      .filter((name) => environment || name.startsWith("GIT_")),
    config: Object.entries(settings).map(([key, value]) => `${key}=${value}`),
    // simple-git takes the variables that we pass on for our own doing, and would refuse settings
    // in them such as `credential.helper`. They are the user's, as their configuration files are.
    allowConfig: [...Object.keys(settings), ...inheritedSettings()],
    // The user's filters and helpers may call git with abbreviated options.
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    // The default waits on a 50 ms timer after each exit.
    completion: { onClose: true, onExit: false },
    input: () => call.input,
    errors(_error, result) {
      exitCode = result.exitCode;
      stderr = Buffer.concat(result.stdErr).toString().trim();
      return undefined;
    },
  });
  if (environment) client.env(Object.fromEntries(variables));
  await client
    .outputHandler((_command, stdout) => {
      // simple-git would keep all output, and make one string of it.
      stdout.removeAllListeners("data");
      // It also waits 50 ms more for a command that prints nothing. It starts listening after this.
      queueMicrotask(() => stdout.emit("data", Buffer.alloc(0)));
      stdout.on("data", (chunk: Buffer) => {
        try {
          if (!thrown) onOutput(chunk);
        } catch (error) {
          thrown = error as Error;
        }
      });
    })
    .raw(args);

  if (thrown) throw thrown;
  if (exitCode < 0 && stderr.includes("ENOENT")) {
    throw new MissingGit("git is not on PATH; install it, or name the files to check");
  }
  return { exitCode, stdout: Buffer.concat(chunks), stderr };
}

/**
 * The settings that keep a fetch from tidying up after itself, in old and in new versions of git.
 */
export const NO_UPKEEP = { "gc.auto": "0", "maintenance.auto": "false" };

export class MissingGit extends UserError {}

export async function git(folder: string, args: string[], call?: GitCall): Promise<Buffer> {
  const output = await tryGit(folder, args, call);
  if (output.exitCode !== 0) throw gitFailure(args, output);
  return output.stdout;
}

export function gitFailure(args: string[], { exitCode, stderr }: GitOutput): UserError {
  const reason = stderr.replace(/^fatal: /, "").replace(/\s*\n\s*/g, " ");
  return new UserError(`git ${args[0]} failed: ${reason || `exit code ${exitCode}`}`);
}
