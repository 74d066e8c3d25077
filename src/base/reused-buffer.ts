/** The system provides memory only for the pages that are used, so a large start costs nothing. */
const MIN_BYTES = 1024 * 1024;

/**
 * A buffer that holds one file after another. Getting fresh memory for each costs more than the
 * copying.
 */
export class ReusedBuffer {
  private buffer = Buffer.alloc(0);

  /** Returns the first `size` bytes. What they held is kept, unless the buffer had to grow. */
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
