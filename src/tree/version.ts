import type { UserError } from "../base/errors.js";

/** A file's bytes, or why they cannot be had. */
export type Content = Buffer | UserError;

/** A file at one moment. With neither a blob nor a content, it is the one on disk. */
export interface Version {
  /** From the root. */
  path: string;
  blob: string | null;
  /** Set where it is held in memory. */
  content?: Content;
  /** A symbolic link's content is its target. */
  isLink?: boolean;
}

/** A side is null where there is no file. */
export interface Change {
  before: Version | null;
  after: Version | null;
}

export function isOnDisk({ blob, content }: Version): boolean {
  return blob === null && content === undefined;
}

export type ContentId = string | Version;

/** Within one run, versions with the same id have the same content. */
export function contentId(version: Version): ContentId {
  return version.blob ?? (version.content ? version : `/${version.path}`);
}

/** False where only the file's mode has changed. */
export function isRealChange({ before, after }: Change): boolean {
  if (!before || !after) return before !== after;
  return before.path !== after.path || before.blob === null || before.blob !== after.blob;
}

/** The path that a changed file has now, or had if it was deleted. */
export function pathOf({ before, after }: Change): string {
  return (after ?? before)!.path;
}

export function sidesOf({ before, after }: Change): Version[] {
  return [before, after].filter((version) => version !== null);
}

/** A submodule, which is like a link to nowhere: nothing is known of the paths under it. */
export function opaqueAt(path: string): Version {
  return { path, blob: null, content: Buffer.alloc(0), isLink: true };
}
