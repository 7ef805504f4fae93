// The files of one run of the program. They are in memory, and the page notices when they change.

export const HOME = "/home/user";
export const STATE = `${HOME}/.local/state/`;
export const TAB = "/tab/"; // as in outside.c
export const LINKS = "/links/";

/** The name of a file that atomic_file.c is still writing. */
const UNFINISHED = /^\.gammawalk-\d+-\d+$/;

/** @param {string} path */
export function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** @param {string} path */
export function folderOf(path) {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export class Disk {
  #files;
  /** For each path, the version of the file that the page knows. @type {Map<string, string>} */
  #known = new Map();

  /** @param {Files} files */
  constructor(files) {
    this.#files = files;
    files.mkdirTree(HOME);
    files.mkdirTree(TAB);
    files.chdir(HOME);
    // A link could name these. Reading the first opens a dialog, and the others freeze the tab.
    ["/dev/tty", "/dev/random", "/dev/urandom"].forEach((device) => files.unlink(device));
  }

  /** @param {string} path */
  read(path) {
    return this.#files.readFile(path);
  }

  /**
   * @param {string} path
   * @param {Uint8Array | null} bytes null removes the file
   */
  write(path, bytes) {
    if (bytes !== null) {
      this.#files.mkdirTree(folderOf(path));
      this.#files.writeFile(path, bytes);
      this.#known.set(path, this.#versionOf(path));
    } else if (this.#known.delete(path)) {
      this.#files.unlink(path);
    }
  }

  /** What the program has written or removed since the last call. */
  takeChanges() {
    const now = new Map(this.#list("/").map((path) => [path, this.#versionOf(path)]));
    const changed = [...new Set([...this.#known.keys(), ...now.keys()])].filter(
      (path) => now.get(path) !== this.#known.get(path),
    );
    this.#known = now;
    return new Map(changed.map((path) => [path, now.has(path) ? this.read(path) : null]));
  }

  /** @param {string} path */
  #versionOf(path) {
    const { ino, size, mtime } = this.#files.lstat(path);
    return `${ino} ${size} ${mtime.getTime()}`;
  }

  /**
   * @param {string} folder with its last slash
   * @returns {string[]}
   */
  #list(folder) {
    return this.#files.readdir(folder).flatMap((name) => {
      const path = folder + name;
      if (name === "." || name === ".." || UNFINISHED.test(name) || path === "/proc") {
        return [];
      }
      const { mode } = this.#files.lstat(path);
      return this.#files.isDir(mode)
        ? this.#list(`${path}/`)
        : this.#files.isFile(mode)
          ? [path]
          : [];
    });
  }
}
