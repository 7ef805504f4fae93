// Using the explorer without a keyboard: tapping the keys that the screen names, a pad of keys
// beside the screen, and a box for the on-screen keyboard.
import { find, make } from "./dom.js";

/** The bytes of each key that the key bar calls by a name. Any other key is one character. */
const NAMED = new Map([
  ["Esc", "\x1b"],
  ["Enter", "\r"],
  ["Tab", "\t"],
  ["Space", " "],
  ["Backspace", "\x7f"],
  ["Up", "\x1b[A"],
  ["Down", "\x1b[B"],
  ["Right", "\x1b[C"],
  ["Left", "\x1b[D"],
  ["PgUp", "\x1b[5~"],
  ["PgDn", "\x1b[6~"],
]);

/**
 * @param {string} name
 * @returns undefined for a range of keys, such as 0-9
 */
function bytesOfKey(name) {
  return name.length === 1 ? name : NAMED.get(name);
}

export class Touch {
  #screen;
  #type;
  #box = find("typing", HTMLInputElement);
  /** What the program has been sent of the box's text. */
  #sent = "";
  /** @type {ShownKey[]} */
  #keys = [];

  /**
   * @param {import("./screen.js").Screen} screen
   * @param {(text: string) => void} type
   */
  constructor(screen, type) {
    this.#screen = screen;
    this.#type = type;

    this.#showPad(matchMedia("(pointer: coarse)").matches);
    find("toggle-pad", HTMLElement).onclick = () => this.#showPad(!this.#hasPad());
    const frame = find("screen", HTMLElement);
    frame.addEventListener("click", (event) => this.#tap(event));

    const pad = find("pad", HTMLElement);
    pad.addEventListener("click", ({ target }) => {
      const button = target instanceof Element ? target.closest("button") : null;
      this.#press(button?.value ?? "");
    });
    // A button that took the focus would close the on-screen keyboard.
    pad.onmousedown = (event) => event.target === this.#box;

    this.#box.oninput = () => this.#sendChange();
    this.#box.onkeydown = (event) => this.#takeKey(event);
    this.#box.onblur = () => this.#clearBox();
    this.#box.onpaste = (event) => {
      event.preventDefault();
      this.#clearBox();
      screen.terminal.paste(event.clipboardData?.getData("text") ?? "");
    };
  }

  /** @param {ShownKey[]} keys those that the screen shows now */
  show(keys) {
    const shown = keys.filter(({ name }) => bytesOfKey(name) !== undefined);
    if (JSON.stringify(shown) === JSON.stringify(this.#keys)) {
      return;
    }
    this.#keys = shown;
    const buttons = shown
      .filter(({ meaning }) => meaning !== "")
      .map(({ name, meaning }) =>
        make("button", { value: name }, make("b", {}, name), " ", meaning),
      );
    find("bar-keys", HTMLElement).replaceChildren(...buttons);
  }

  #hasPad() {
    return document.body.classList.contains("has-pad");
  }

  /** @param {boolean} shows */
  #showPad(shows) {
    document.body.classList.toggle("has-pad", shows);
    find("toggle-pad", HTMLElement).setAttribute("aria-pressed", String(shows));
    // With the pad, only the box opens the on-screen keyboard.
    this.#screen.terminal.textarea?.setAttribute("inputmode", shows ? "none" : "text");
  }

  /** @param {MouseEvent} event */
  #tap(event) {
    const { x, y } = this.#screen.placeOf(event);
    // A row is lower than a fingertip, so a tap beside it counts too.
    const key = this.#keys.find(
      (key) => Math.abs(key.y + 0.5 - y) < 1 && x >= key.x - 0.5 && x < key.x + key.width + 0.5,
    );
    if (key !== undefined && !this.#screen.terminal.hasSelection()) {
      this.#press(key.name);
    }
    if (event instanceof PointerEvent && event.pointerType === "touch") {
      this.#showPad(true);
    }
  }

  /** @param {string} name */
  #press(name) {
    const bytes = bytesOfKey(name);
    if (bytes !== undefined) {
      this.#clearBox();
      this.#type(bytes);
    }
  }

  #clearBox() {
    this.#box.value = this.#sent = "";
  }

  /** This compares texts, since a phone's keyboard reports few keys and may rewrite a word. */
  #sendChange() {
    const before = [...this.#sent];
    const now = [...this.#box.value];
    let same = 0;
    while (same < before.length && before[same] === now[same]) {
      same++;
    }
    this.#sent = this.#box.value;
    this.#type("\x7f".repeat(before.length - same) + now.slice(same).join(""));
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    const name = event.key
      .replace("Arrow", "")
      .replace("Escape", "Esc")
      .replace("Page", "Pg")
      .replace("PgDown", "PgDn");
    const editsBox = name === "Backspace" && this.#box.value !== "";
    if (NAMED.has(name) && !editsBox && !event.isComposing) {
      event.preventDefault();
      this.#press(name);
    }
  }
}
