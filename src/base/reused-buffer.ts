/** The system lends only the pages that are reached, so a generous start costs nothing. */
const MIN_BYTES = 1024 * 1024;

/** Room for one content at a time. Fresh memory costs more than the copying, page by page. */
export class ReusedBuffer {
  private buffer = Buffer.alloc(0);

  /** It keeps its bytes while the size does not grow. */
  ofSize(size: number): Buffer {
    if (size > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(Math.max(size, MIN_BYTES));
    return this.buffer.subarray(0, size);
  }

  copyOf(bytes: Buffer): Buffer {
    const copy = this.ofSize(bytes.length);
    bytes.copy(copy);
    return copy;
  }
}
