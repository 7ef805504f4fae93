// The terminal on the page: its font, its size and its colours.
import { Terminal } from "@xterm/xterm";
import { find } from "./dom.js";
import { unpack } from "./packed.js";

const FONT = "gammawalk-mono";
/** The width and the height of the font's cell, as parts of its size. */
const CELL = { width: 0.602, height: 1.164 };

/** With more room, the font grows to an easy size, then the screen grows, then the font again. */
const LEAST = { columns: 80, rows: 24 };
const EASY_SIZE = 18;
const ROOMY = { columns: 100, rows: 30 };
const SMALLEST_SIZE = 6;

/** Below this height, an on-screen keyboard makes the screen scroll and not shrink. */
const LEAST_HEIGHT_TO_SHRINK = 320;

/** Some system fonts lose their underscores in a terminal, so the page has its own. */
export async function loadFonts() {
  for (const weight of ["normal", "bold"]) {
    const face = new FontFace(FONT, await unpack(`font-${weight}`).arrayBuffer(), { weight });
    document.fonts.add(await face.load());
  }
}

/**
 * The keys that stay the browser's: F2 to F12, paste, and copy while there is a selection.
 * @param {KeyboardEvent} event
 * @param {Terminal} terminal
 */
function isForBrowser(event, terminal) {
  const letter = event.ctrlKey && !event.altKey ? event.key.toLowerCase() : "";
  return (
    /^F([2-9]|1\d)$/.test(event.key) ||
    letter === "v" ||
    (letter === "c" && terminal.hasSelection())
  );
}

export class Screen {
  terminal = new Terminal({
    fontFamily: `${FONT}, monospace`,
    scrollback: 5000,
    drawBoldTextInBrightColors: false,
  });
  #frame = find("screen", HTMLElement);
  #unwritten = 0;
  /** The height of the frame when there was last no on-screen keyboard. */
  #fullHeight = 0;

  constructor() {
    const { terminal } = this;
    Terminal.strings.promptLabel =
      "gammawalk. With a screen reader, use the first link of this page.";
    terminal.open(this.#frame);
    terminal.attachCustomKeyEventHandler((event) => !isForBrowser(event, terminal));
    terminal.onCursorMove(() => this.#showCursorRow());

    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
      this.#takeColours(),
    );
    this.#takeColours();

    visualViewport?.addEventListener("resize", () => this.#followViewport());
    visualViewport?.addEventListener("scroll", () => this.#followViewport());
    new ResizeObserver(() => this.#fit()).observe(this.#frame);
    this.#fit();
  }

  /** @param {string} text */
  write(text) {
    this.#unwritten++;
    this.terminal.write(text, () => this.#unwritten--);
  }

  isUpToDate() {
    return this.#unwritten === 0;
  }

  size() {
    return { columns: this.terminal.cols, rows: this.terminal.rows };
  }

  showsExplorer() {
    return this.terminal.buffer.active.type === "alternate";
  }

  /** @param {boolean} withHistory */
  text(withHistory) {
    const buffer = this.terminal.buffer.active;
    let text = "";
    for (let row = withHistory ? 0 : buffer.baseY; row < buffer.length; row++) {
      const goesOn = !this.showsExplorer() && buffer.getLine(row + 1)?.isWrapped === true;
      text += buffer.getLine(row)?.translateToString(!goesOn) + (goesOn ? "" : "\n");
    }
    return text.slice(0, -1);
  }

  /**
   * @param {MouseEvent} event
   * @returns where it happened, in cells and parts of a cell
   */
  placeOf(event) {
    const box = this.#cells();
    return {
      x: ((event.clientX - box.left) / box.width) * this.terminal.cols,
      y: ((event.clientY - box.top) / box.height) * this.terminal.rows,
    };
  }

  #cells() {
    return (this.#frame.querySelector(".xterm-screen") ?? this.#frame).getBoundingClientRect();
  }

  #takeColours() {
    const { color, backgroundColor } = getComputedStyle(document.body);
    this.terminal.options.theme = {
      foreground: color,
      background: backgroundColor,
      cursor: color,
      cursorAccent: backgroundColor,
      selectionBackground: "#4488ff66",
    };
  }

  /** An on-screen keyboard covers part of the window. The page keeps to the part that is left. */
  #followViewport() {
    const { height = innerHeight, offsetTop = 0, scale = 1 } = visualViewport ?? {};
    const isCovered = scale < 1.01 && height < document.documentElement.clientHeight - 1;
    document.body.classList.toggle("is-covered", isCovered);
    document.body.style.height = isCovered ? `${height}px` : "";
    document.body.style.top = isCovered ? `${offsetTop}px` : "";
  }

  #fit() {
    const { terminal } = this;
    const width = this.#frame.clientWidth;
    let height = this.#frame.clientHeight;
    if (!document.body.classList.contains("is-covered")) {
      this.#fullHeight = height;
    } else if (height < LEAST_HEIGHT_TO_SHRINK) {
      height = this.#fullHeight;
    }
    const sizeFor = (/** @type {typeof LEAST} */ { columns, rows }) =>
      Math.min(width / columns / CELL.width, height / rows / CELL.height);
    const wanted = Math.max(Math.min(sizeFor(LEAST), EASY_SIZE), sizeFor(ROOMY), SMALLEST_SIZE);

    // Browsers round a cell in their own ways, so it is measured at each size that is tried.
    for (let size = Math.floor(2 * wanted) / 2; ; size -= 0.5) {
      terminal.options.fontSize = size;
      const box = this.#cells();
      const columns = Math.floor((width * terminal.cols) / box.width);
      const rows = Math.floor((height * terminal.rows) / box.height);
      if ((columns >= LEAST.columns && rows >= LEAST.rows) || size <= SMALLEST_SIZE) {
        terminal.resize(Math.max(columns, LEAST.columns), Math.max(rows, LEAST.rows));
        break;
      }
    }
    this.#showCursorRow();
  }

  /** Where the screen is higher than its frame, this keeps the row that is being typed in sight. */
  #showCursorRow() {
    const { rows, buffer } = this.terminal;
    const { clientHeight, scrollHeight } = this.#frame;
    const ROWS_BELOW = 2;
    const bottom = ((buffer.active.cursorY + 1 + ROWS_BELOW) / rows) * scrollHeight;
    this.#frame.scrollTop = bottom - clientHeight;
  }
}
