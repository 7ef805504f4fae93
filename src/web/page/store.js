// Files that outlive a run, kept in the browser's storage under their paths. The page does not look
// inside them. It copies them in whenever the program wakes, and out whenever it sleeps. So the
// program always changes the latest version of a file, as it does on a disk that it shares.
import { notify } from "./dom.js";
import { bytesOf, textOf } from "./packed.js";

const PREFIX = "gammawalk:";

const BLOCKED =
  "This browser does not let the page store anything, so your progress and work will be lost " +
  "when you close the tab. The command save downloads your work.";
const FULL =
  "The browser's storage for this page is full, so your latest progress and work will be lost " +
  "when you close the tab. The command save downloads your work.";

export class Store {
  /** @type {Storage | null} */
  #storage = null;
  /** The files that the storage would not take. @type {Map<string, string>} */
  #unsaved = new Map();
  /** The files as the running program has them. @type {Map<string, string>} */
  #given = new Map();

  /** @param {"localStorage" | "sessionStorage"} area */
  constructor(area) {
    try {
      this.#storage = window[area];
    } catch {
      // Merely asking for it fails where it is blocked.
    }
    if (this.#storage === null) {
      notify("storage", BLOCKED);
    }
  }

  /** For a new run, which has no files yet. */
  forgetGiven() {
    this.#given.clear();
  }

  /** @param {import("./disk.js").Disk} disk */
  copyTo(disk) {
    const now = new Map([...this.#saved(), ...this.#unsaved]);
    for (const path of new Set([...this.#given.keys(), ...now.keys()])) {
      const text = now.get(path);
      if (text !== this.#given.get(path)) {
        disk.write(path, text === undefined ? null : bytesOf(text));
      }
    }
    this.#given = now;
  }

  /** @param {string} path */
  has(path) {
    return this.#given.has(path);
  }

  /**
   * @param {string} path
   * @param {Uint8Array | null} bytes null removes the file
   */
  put(path, bytes) {
    if (bytes === null) {
      this.#given.delete(path);
      this.#unsaved.delete(path);
      this.#storage?.removeItem(PREFIX + path);
      return;
    }
    const wasFull = this.#unsaved.size > 0;
    const text = textOf(bytes);
    this.#given.set(path, text);
    this.#unsaved.set(path, text);
    if (!this.#saveWhatFits() && !wasFull && this.#storage !== null) {
      notify("storage", FULL);
    }
  }

  /** Whether everything is saved now. */
  #saveWhatFits() {
    for (const [path, text] of this.#storage === null ? [] : this.#unsaved) {
      try {
        this.#storage?.setItem(PREFIX + path, text);
        this.#unsaved.delete(path);
      } catch {
        // It is tried again with the next change.
      }
    }
    return this.#unsaved.size === 0;
  }

  /** @returns {[string, string][]} */
  #saved() {
    return Object.keys(this.#storage ?? {})
      .filter((key) => key.startsWith(`${PREFIX}/`))
      .map((key) => [key.slice(PREFIX.length), this.#storage?.getItem(key) ?? ""]);
  }
}
