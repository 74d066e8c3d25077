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

/** What went wrong, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  const known = SYSTEM_REASONS[errorCode(error) ?? ""];
  return known ?? (error instanceof Error ? error.message : String(error));
}

/** The last words of a run that ends in an exception. */
export function describeFailure(error: unknown): string {
  return (error instanceof UserError ? "" : "unexpected failure: ") + reasonOf(error);
}

/** Does something whose failure is the user's to fix, and is told as `lead: reason`. */
export function withErrorContext<T>(lead: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new UserError(`${lead}: ${reasonOf(error)}`);
  }
}
