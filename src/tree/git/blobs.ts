import { MAX_FILE_BYTES, tooLarge } from "../../base/encoding.js";
import { UserError } from "../../base/errors.js";
import { ReusedBuffer } from "../../base/reused-buffer.js";
import type { Content } from "../version.js";
import { git } from "./git.js";
import { fetchAbsentBlobs } from "./partial-clone.js";

export type OnBlob = (id: string, content: Content) => void;

/** Hands over each blob as it arrives, in order, from one process. The next one overwrites it. */
export async function readBlobs(folder: string, ids: string[], onBlob: OnBlob): Promise<void> {
  if (ids.length === 0) return;
  await fetchAbsentBlobs(folder, ids);
  const parser = new BatchParser(onBlob);
  await git(folder, ["cat-file", "--batch", "--buffer"], {
    input: `${ids.join("\n")}\n`,
    onOutput: (chunk) => parser.push(chunk),
  });
}

/**
 * record = id " blob " size LF content LF | id " missing" LF
 * A content that lies in one chunk is a view of that chunk, and lasts as long.
 */
export class BatchParser {
  private header = "";
  private id = "";
  private size = 0;
  /** How many bytes of the current content, and the line feed after it, are still to come. */
  private remaining = 0;
  private readonly content = new ReusedBuffer();

  constructor(private readonly onBlob: OnBlob) {}

  push(chunk: Buffer): void {
    while (chunk.length > 0) {
      chunk = chunk.subarray(this.remaining > 0 ? this.takeContent(chunk) : this.takeHeader(chunk));
    }
  }

  private takeHeader(chunk: Buffer): number {
    const end = chunk.indexOf("\n");
    this.header += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const [id, , size] = this.header.split(" ");
    this.header = "";
    this.id = id!;
    if (size === undefined) {
      this.onBlob(this.id, new UserError(`git has no object ${id}; fetch it, or run 'git fsck'`));
    } else {
      this.size = Number(size);
      this.remaining = this.size + 1;
    }
    return end + 1;
  }

  private takeContent(chunk: Buffer): number {
    const length = Math.min(chunk.length, this.remaining);
    let content: Buffer | undefined;
    if (this.size <= MAX_FILE_BYTES) {
      const isWhole = length > this.size;
      content = isWhole ? chunk.subarray(0, this.size) : this.content.ofSize(this.size);
      if (!isWhole) chunk.copy(content, this.size + 1 - this.remaining);
    }
    this.remaining -= length;
    if (this.remaining === 0) this.onBlob(this.id, content ?? tooLarge());
    return length;
  }
}
