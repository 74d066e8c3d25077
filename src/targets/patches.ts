// Patches that are named outright, and the C files that are named beside them.

import { groupBy } from "../base/collections.js";
import { UserError } from "../base/errors.js";
import { rebasePath } from "../base/paths.js";
import { pluralize } from "../base/text.js";
import { mayNeedFile } from "../engine/needed-files.js";
import type { Notice } from "../engine/result.js";
import type { Revision } from "../engine/revision.js";
import { AttachmentReader } from "../patch/attachments.js";
import { type Message, messagesOf } from "../patch/messages.js";
import { revisionsOf } from "../patch/revisions.js";
import { type Thread, threadOf } from "../patch/thread.js";
import { findRoot } from "../tree/disk.js";
import { openRepository, type Repository } from "../tree/git/repository.js";
import type { PatchInputs } from "./inputs.js";
import { namedRevision, STANDARD_INPUT } from "./named-paths.js";
import { pulledRevisions } from "./pull-requests.js";
import type { OpenTarget, TargetRequest } from "./target.js";

export async function openPatches(
  request: TargetRequest,
  { patches, maildirs, piped }: PatchInputs,
): Promise<OpenTarget> {
  const { folder } = request;
  const others = request.paths.filter((path) => !patches.has(path) && !maildirs.has(path));
  const base = baseOf(request, others);
  const repository = await repositoryAt(folder, base);
  const root = repository?.root ?? findRoot(folder) ?? folder;

  const read: Message[][] = [];
  const errors: Notice[] = [];
  const given = { readable: 0, unreadable: 0 };
  const refuse = (file: string, reason: string): void => {
    given.unreadable++;
    errors.push({ path: rebasePath(folder, root, file), message: `not checked: ${reason}` });
  };
  const attachments = new AttachmentReader();
  for (const [path, text] of patches) {
    const file = path === "-" ? (request.stdinFilename ?? STANDARD_INPUT) : path;
    try {
      read.push(await messagesOf(file, text, attachments));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refuse(file, error.message);
    }
  }
  const messages = read.flat();
  const thread = threadOf(messages);
  for (const { file, whyUnreadable } of thread.unreadable) refuse(file, whyUnreadable!);
  // A mail with one readable attachment and one that is not counts as not checked.
  given.readable = thread.patches.filter(({ whyUnreadable }) => !whyUnreadable).length;
  const isLoneMail = patches.has("-") && messages.length === 1 && messages[0]!.subject !== null;
  const whereabouts = { folder, root, repository, base, isLoneMail };
  return {
    root,
    hasBase: true,
    errors,
    asides: skippedIn(thread),
    patches: given,
    async revisions(context) {
      const mayNeed = mayNeedFile(context.settings);
      const all: Revision[][] = [
        await revisionsOf(thread.patches, { ...whereabouts, mayNeed }, context.tell),
      ];
      for (const { file, pull } of thread.pulls) {
        try {
          all.push(await pulledRevisions(context, repository, pull!));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          refuse(file, error.message);
        }
      }
      const revisions = all.flat();
      if (others.length === 0) return revisions;
      return [...revisions, await namedRevision({ ...context, paths: others }, piped)];
    },
  };
}

/** One line, however many were skipped. */
function skippedIn({ superseded, skippedDiscussion }: Thread): Notice[] {
  const byVersions = groupBy(
    superseded,
    ([old, later]) => `of v${old.subject!.version}, superseded by v${later.subject!.version}`,
  );
  const parts = [...byVersions].map(
    ([why, pairs]) => `${titlesOf(pairs.map(([old]) => old))} ${why}`,
  );
  if (skippedDiscussion.length > 0) {
    const mails = pluralize(skippedDiscussion.length, "mail");
    parts.push(`the diff in ${mails} of discussion: ${titlesOf(skippedDiscussion)}`);
  }
  return parts.length > 0 ? [{ message: `skipped ${parts.join("; ")}` }] : [];
}

function titlesOf(messages: Message[]): string {
  const titles = messages.map(({ subject, file }) =>
    subject ? `"${subject.isReply ? "Re: " : ""}${subject.title}"` : file,
  );
  return [...new Set(titles)].join(", ");
}

/** Refuses the flags that make no sense with a patch. */
function baseOf({ target, fix }: TargetRequest, others: string[]): string | undefined {
  if (fix) {
    throw new UserError(
      "a patch cannot be fixed; apply it to REV, and give '--base REV' in its place",
    );
  }
  if (target.kind === "paths") return undefined;
  if (target.kind !== "work-tree") {
    throw new UserError("a patch says itself what changed; of the git modes it takes only --base");
  }
  if (others.length === 0) return target.base;
  throw new UserError(`with --base and a patch, '${others[0]}' needs a run of its own`);
}

/** Without `--base`, the files on disk may be enough, whatever keeps git from helping. */
async function repositoryAt(folder: string, base: string | undefined): Promise<Repository | null> {
  try {
    return await openRepository(folder);
  } catch (error) {
    if (error instanceof UserError && (base === undefined || !findRoot(folder))) return null;
    throw error;
  }
}
