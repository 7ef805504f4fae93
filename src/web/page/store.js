// Files that outlive a run, kept in the browser's storage under their paths. The page does not look
// inside them. It copies them in whenever the program wakes, and out whenever it sleeps. So the
// program always changes the latest version of a file, as it does on a disk that it shares.
import { gunzipSync, gzipSync } from "fflate";
import { dismiss, notify } from "./dom.js";
import { bytesOf, textOf } from "./packed.js";

const PREFIX = "gammawalk:";

const BLOCKED =
  "This browser does not let the page store anything, so your progress and work will be lost " +
  "when you close the tab. The command save downloads your work.";
const FULL =
  "The browser's storage for this page is full, so your latest progress and work will be lost " +
  "when you close the tab. The command save downloads your work.";

/** The storage holds about 5 MB. Work at order 20 takes 1 MB, and ten such files are kept. */
const PACKED_FROM_BYTES = 16384;
const GZIP_MARK = "\x1f\x8b";

/** @param {Uint8Array} bytes */
function encode(bytes) {
  return textOf(bytes.length < PACKED_FROM_BYTES ? bytes : gzipSync(bytes, { level: 1, mtime: 0 }));
}

/** @param {string} text */
function decode(text) {
  try {
    return text.startsWith(GZIP_MARK) ? gunzipSync(bytesOf(text)) : bytesOf(text);
  } catch {
    return bytesOf(text); // the program will say that the file is damaged
  }
}

/** The stores that have something unsaved. @type {Set<Store>} */
const full = new Set();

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
        disk.write(path, text === undefined ? null : decode(text));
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
    const text = encode(bytes);
    this.#given.set(path, text);
    this.#unsaved.set(path, text);
    if (this.#storage !== null) {
      this.#saveWhatFits(this.#storage);
    }
  }

  /** @param {Storage} storage */
  #saveWhatFits(storage) {
    for (const [path, text] of this.#unsaved) {
      try {
        storage.setItem(PREFIX + path, text);
        this.#unsaved.delete(path);
      } catch {
        // It is tried again with the next change.
      }
    }
    if (this.#unsaved.size > 0 && !full.has(this)) {
      full.add(this);
      notify("storage", FULL);
    } else if (this.#unsaved.size === 0 && full.delete(this) && full.size === 0) {
      dismiss("storage");
    }
  }

  /** @returns {[string, string][]} */
  #saved() {
    return Object.keys(this.#storage ?? {})
      .filter((key) => key.startsWith(`${PREFIX}/`))
      .map((key) => [key.slice(PREFIX.length), this.#storage?.getItem(key) ?? ""]);
  }
}
