// One run of the C program. It shares the page's thread: it runs until it has to wait, and the page
// wakes it when a key comes. exports.h and browser.h describe the calls in each direction.
import createRuntime from "gammawalk-runtime";
import { Disk, HOME } from "./disk.js";
import { Tty } from "./tty.js";

const CONTROL_C = "\x03";
const ESCAPE = "\x1b";

/**
 * @typedef {object} Listener
 * @property {(program: Program) => void} willRun
 * @property {(program: Program) => void} hasRun
 * @property {(program: Program, status: number) => void} hasEnded
 */

/** @implements {Host} */
export class Program {
  /** The keys that the screen shows. @type {ShownKey[]} */
  keys = [];
  /** Whether it has ever waited for the user. Until then its session is still being set up. */
  hasStarted = false;
  /** Whether it is waiting for the user now, and not only giving the browser a turn. */
  isWaiting = false;
  tty = new Tty();
  /** @type {Disk} */
  disk = /** @type {any} */ (null);
  /** @type {Runtime} */
  #runtime = /** @type {any} */ (null);
  #screen;
  #listener;
  /** @type {(() => void) | null} */
  #resume = null;
  #timer = 0;
  /** Unlike a timer, a message is neither delayed nor slowed down in a hidden tab. */
  #turns = new MessageChannel();
  #link = { commands: "", lessonFile: "" };

  /**
   * @param {import("./screen.js").Screen} screen
   * @param {Listener} listener
   */
  constructor(screen, listener) {
    this.#screen = screen;
    this.#listener = listener;
    this.#turns.port1.onmessage = () => this.#wake();
  }

  /** @param {WebAssembly.Module} code */
  async load(code) {
    this.#runtime = await new Promise((resolve, reject) => {
      createRuntime({
        host: this,
        preRun: ({ ENV }) => Object.assign(ENV, { HOME, TERM: "xterm-256color", LANG: "C.UTF-8" }),
        onExit: (status) => queueMicrotask(() => this.#end(status)),
        instantiateWasm: (imports, done) => {
          WebAssembly.instantiate(code, imports).then(done, reject);
          return {};
        },
      }).then(resolve, reject);
    });
    this.tty.connect(this.#runtime.FS);
    this.disk = new Disk(this.#runtime.FS);
  }

  /** @param {{ link?: string, resumes?: boolean, wantsShell?: boolean }} how */
  run({ link, resumes = false, wantsShell = false }) {
    const path = link === undefined ? 0 : this.#runtime.allocateUTF8(link);
    this.#resume = () => this.#runtime._gw_page_run(path, Number(resumes), Number(wantsShell));
    this.#wake();
  }

  /** Leaves the program asleep for good. */
  abandon() {
    this.#resume = null;
    this.isWaiting = false;
  }

  /** @param {string} text the bytes of a key, or pasted text */
  type(text) {
    // The explorer reads Esc itself. While a link or a line of the shell runs, nothing does.
    if (text === CONTROL_C || (text === ESCAPE && !this.tty.readsKeys)) {
      this.tty.dropInput();
      this.#call("gw_page_interrupt");
    } else {
      this.tty.type(text);
    }
    this.#wake();
  }

  resize() {
    this.#call("gw_page_resize");
    this.#wake();
  }

  /** @param {string} line a command, to be run as if it had been typed */
  command(line) {
    const isInShell = this.hasStarted && this.keys.length === 0;
    if (!isInShell) {
      this.#call("gw_page_give_command", line);
      this.#wake();
    } else {
      this.type(`\x05\x15${line}\r`); // Ctrl-E and Ctrl-U clear the shell's line
    }
  }

  /**
   * @param {string} path
   * @returns {string} the command that opens the file, or ""
   */
  openerOf(path) {
    return this.#call("gw_page_opener_of", path);
  }

  lessonFile() {
    return this.#call("gw_page_lesson_file");
  }

  link() {
    this.#call("gw_page_make_link");
    return this.#link;
  }

  keepWork() {
    if (this.hasStarted && this.#resume !== null) {
      this.#listener.willRun(this);
      this.#call("gw_page_keep_work");
      this.#listener.hasRun(this);
    }
  }

  /**
   * Calls a function of exports.h, and gives its text. Emscripten's ccall would take it for one
   * that sleeps, since the program is asleep.
   * @param {string} name
   * @param {string[]} texts
   */
  #call(name, ...texts) {
    if (this.#resume === null) {
      return "";
    }
    const runtime = this.#runtime;
    const addresses = texts.map((text) => runtime.allocateUTF8(text));
    const result = runtime[`_${name}`](...addresses);
    addresses.forEach((address) => runtime._free(address));
    return runtime.UTF8ToString(result);
  }

  #wake() {
    const resume = this.#resume;
    if (resume === null) {
      return;
    }
    this.abandon();
    clearTimeout(this.#timer);
    this.#listener.willRun(this);
    try {
      resume();
    } catch (error) {
      if (/** @type {Error} */ (error).name !== "ExitStatus") {
        this.tty.errors += `gammawalk: ${error}`;
        queueMicrotask(() => this.#end(1));
      }
    }
    this.#screen.write(this.tty.takeOutput());
    this.#listener.hasRun(this);
  }

  /** @param {number} status */
  #end(status) {
    this.keys = [];
    this.#listener.hasEnded(this, status);
  }

  // The rest are the calls of browser.h.

  /** @type {Host["sleep"]} */
  sleep(milliseconds, resume) {
    this.#resume = resume;
    this.isWaiting = milliseconds < 0;
    if (this.isWaiting) {
      this.hasStarted = true;
      this.tty.errors = "";
    } else if (milliseconds === 0) {
      this.#turns.port2.postMessage(null);
    } else {
      this.#timer = window.setTimeout(() => this.#wake(), milliseconds);
    }
  }

  hasInput() {
    return this.tty.hasInput();
  }

  size() {
    return this.#screen.size();
  }

  /** @type {Host["setModes"]} */
  setModes(addsReturns, readsKeys) {
    Object.assign(this.tty, { addsReturns, readsKeys });
  }

  forgetKeys() {
    this.keys = [];
  }

  /** @type {Host["showKey"]} */
  showKey(key) {
    this.keys.push(key);
  }

  /** @type {Host["takeLink"]} */
  takeLink(commands, lessonFile) {
    this.#link = { commands, lessonFile };
  }
}
