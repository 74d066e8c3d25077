// Turns attachments that are packed with gzip, or saved as UTF-16, into text like any other.

import { isByteText, MAX_FILE_BYTES } from "../base/encoding.js";
import { UserError } from "../base/errors.js";
import { knownDamageIn, WIDE_HUNK } from "./damage.js";
import { asText, hasPatchEnding, TOO_LARGE } from "./detect.js";
import type { MimePart } from "./mail.js";

/** Matches the ending of a packed file or an archive. Only gzip is unpacked here. */
const PACKED_ENDING = /\.(?:bz2|xz|zst|lzma|zip|7z|tgz|tar)$/i;

/** One of these serves a whole run, so that many small attachments cannot exceed the size limit. */
export class AttachmentReader {
  private room = MAX_FILE_BYTES;

  /**
   * A robot's report or a reply may carry a large `config.gz`. So unless the mail is a patch, only
   * a part that is named like a patch is opened.
   */
  open(part: MimePart, isInPatch: boolean): MimePart {
    const { name = "", type } = part;
    const isNamedAsPatch = hasPatchEnding(name.replace(PACKED_ENDING, ""));
    if (type === "text/html" || !(isInPatch || isNamedAsPatch)) return part;
    const unreadable = (reason: string): MimePart => ({
      ...part,
      text: "",
      whyUnreadable: `the attachment ${name || "without a name"} cannot be read: ${reason}`,
    });
    if (PACKED_ENDING.test(name)) return unreadable("it is packed; unpack it, and name the patch");

    const bytes = Buffer.from(part.text, "latin1");
    if (!part.text.startsWith("\x1f\x8b") && isByteText(bytes)) return part;
    if (this.room < 0) return unreadable(TOO_LARGE);
    try {
      const text = asText(bytes);
      this.room -= text.length;
      if (WIDE_HUNK.test(text)) return unreadable(knownDamageIn(text)!);
      return this.room < 0 ? unreadable(TOO_LARGE) : { ...part, text };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (error.message === TOO_LARGE) this.room = -1;
      return unreadable(error.message);
    }
  }
}
