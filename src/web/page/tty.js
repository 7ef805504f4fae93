// What a kernel's terminal driver does, between the screen and the program's standard streams.

/** More than the screen's history holds. A report of a hundred megabytes would choke the screen. */
const MOST_OUTPUT = 1 << 20;

export class Tty {
  /** Whether a newline is to be written as CR LF. */
  addsReturns = true;
  /** Whether the program is reading single keys. If not, it is running a command. */
  readsKeys = false;
  /** What the program has written to standard error since it last waited for a key. */
  errors = "";
  #input = new Uint8Array();
  #output = "";

  hasInput() {
    return this.#input.length > 0;
  }

  /** @param {string} text */
  type(text) {
    const bytes = new TextEncoder().encode(text);
    const all = new Uint8Array(this.#input.length + bytes.length);
    all.set(this.#input);
    all.set(bytes, this.#input.length);
    this.#input = all;
  }

  dropInput() {
    this.#input = new Uint8Array();
  }

  /** What has been written since the last call. Taking it all at once keeps a frame whole. */
  takeOutput() {
    const output = this.#output;
    this.#output = "";
    return output;
  }

  /** @param {Files} files */
  connect(files) {
    for (const descriptor of [0, 1, 2]) {
      const stream = files.getStream(descriptor);
      const decoder = new TextDecoder();
      stream.stream_ops = {
        read: (_, memory, offset, length) => {
          const bytes = this.#input.subarray(0, length);
          this.#input = this.#input.subarray(bytes.length);
          memory.set(bytes, offset);
          return bytes.length;
        },
        write: (_, memory, offset, length) => {
          const text = decoder.decode(memory.slice(offset, offset + length), { stream: true });
          this.errors += descriptor === 2 ? text : "";
          this.#output += this.addsReturns ? text.replaceAll("\n", "\r\n") : text;
          if (this.#output.length > 2 * MOST_OUTPUT) {
            this.#output = this.#output.slice(-MOST_OUTPUT);
          }
          return length;
        },
      };
    }
  }
}
