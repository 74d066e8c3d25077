// Splits a mailbox into mails, and decodes each mail's text and attachments.

import PostalMime from "postal-mime";
import { reasonOf, UserError } from "../base/errors.js";
import { MAILBOX_SEPARATOR, startsWith } from "./detect.js";

export interface MimePart {
  text: string;
  type: string;
  /** The file name of an attachment. */
  name?: string | undefined;
  whyUnreadable?: string;
}

export interface Mail {
  subject: string;
  id: string | undefined;
  sender: string | undefined;
  /** The id of the first mail of its thread. */
  threadId: string | undefined;
  /** The text and each attachment, decoded. */
  parts: MimePart[];
}

/**
 * postal-mime converts a mail's text to Unicode, but leaves the bytes of an attachment alone. Hunks
 * need the bytes, so this header is added to make each plain text part an attachment.
 */
const AS_BYTES = "Content-Disposition: attachment\n";
const PLAIN_TEXT = /^(?=content-type: ?text\/plain)/gim;
/** A `format=flowed` mail has to stay text, since postal-mime joins its wrapped lines only then. */
const FLOWED = /^content-type:[^:]{0,200}format="?flowed/im;

/**
 * Returns the mails of an mbox, or the text itself if it is a single mail. `git format-patch`
 * writes each mail's commit id into the separator line.
 */
export function splitMailbox(text: string): { raw: string; commit?: string | undefined }[] {
  const mails = text.split(MAILBOX_SEPARATOR);
  if (!startsWith(text, MAILBOX_SEPARATOR)) return mails.map((raw) => ({ raw }));
  return [...text.matchAll(new RegExp(MAILBOX_SEPARATOR, "gm"))].map(([separator], at) => ({
    raw: mails[at + 1]!.replace(/^>(?=>*From )/gm, ""),
    commit: /^From ([0-9a-f]{40,64}) /.exec(separator)?.[1],
  }));
}

export async function readMail(raw: string): Promise<Mail> {
  const marked = FLOWED.test(raw) ? raw : AS_BYTES + raw.replace(PLAIN_TEXT, AS_BYTES);
  try {
    const mail = await PostalMime.parse(Buffer.from(marked, "latin1"), { rfc822Attachments: true });
    const parts = [
      { text: Buffer.from(mail.text ?? "").toString("latin1"), type: "text/plain" },
      ...mail.attachments.map(({ content, mimeType, filename }) => ({
        text: Buffer.from(content as ArrayBuffer).toString("latin1"),
        type: mimeType,
        name: filename ?? undefined,
      })),
      { text: mail.html ?? "", type: "text/html" },
    ];
    return {
      subject: mail.subject ?? "",
      id: mail.messageId,
      sender: (mail.from?.address || mail.from?.name)?.toLowerCase(),
      threadId: /<[^<>]*>/.exec(mail.references ?? mail.inReplyTo ?? mail.messageId ?? "")?.[0],
      parts: parts.filter(({ text }) => text !== ""),
    };
  } catch (error) {
    throw new UserError(`a mail in it cannot be read (${reasonOf(error)}); save it again`);
  }
}
