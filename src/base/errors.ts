/** A failure that the user can fix. Its message names the cause and the way out. */
export class UserError extends Error {}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Says what went wrong, in words that can follow a colon, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const known = SYSTEM_REASONS[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}

/** Returns the message for an exception that ends a run. Any but a `UserError` is a bug of ours. */
export function describeFailure(error: unknown): string {
  return (error instanceof UserError ? "" : "unexpected failure: ") + reasonOf(error);
}

/** Runs `act`. If it throws, the user is told `context: reason`. */
export function withErrorContext<T>(context: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new UserError(`${context}: ${reasonOf(error)}`);
  }
}
