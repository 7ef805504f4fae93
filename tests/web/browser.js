// A user at the page. Every step waits for a condition, never for a length of time.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ENGINES, eventually } from "./engines.js";

export const BUILD = resolve(process.env.GAMMAWALK_BUILD ?? "build");
export const PAGE = pathToFileURL(`${BUILD}/gammawalk.html`).href;

/** WebDriver's codes for keys. */
export const [ENTER, ESC, CONTROL, LEFT, UP, RIGHT, DOWN] =
  "\ue006\ue00c\ue009\ue012\ue013\ue014\ue015";

export class Browser {
  /** @param {keyof ENGINES} name */
  static async start(name) {
    const folder = mkdtempSync(`${tmpdir()}/gammawalk-`);
    mkdirSync(`${folder}/downloads`);
    const browser = new Browser(name, await ENGINES[name](folder), folder);
    await browser.send("resize", { width: 1280, height: 900 });
    return browser;
  }

  /**
   * @param {keyof ENGINES} name
   * @param {import("./engines.js").Engine} engine
   * @param {string} folder
   */
  constructor(name, engine, folder) {
    this.name = name;
    this.engine = engine;
    this.folder = folder;
    this.send = engine.send;
  }

  async stop() {
    await this.engine.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 20 });
  }

  /**
   * Runs a function within the page.
   * @template {unknown[]} Values
   * @template Result
   * @param {(...values: Values) => Result} action
   * @param {Values} values
   * @returns {Promise<Awaited<Result>>}
   */
  run(action, ...values) {
    return this.send("execute", { script: `return (${action})(...arguments)`, args: values });
  }

  screen() {
    return this.run(() => window.gammawalk?.screen() ?? "");
  }

  /** Waits until the program is waiting for a key, and gives the screen. */
  idle() {
    return eventually(
      () => this.run(() => window.gammawalk?.isIdle() && window.gammawalk.screen()),
      async () => `the program never waited for a key:\n${await this.screen()}`,
    );
  }

  /**
   * Waits for a text on the screen, where it may go over several lines.
   * @param {string | RegExp} wanted
   */
  sees(wanted) {
    return this.#waitFor(wanted, () => this.screen());
  }

  /**
   * The same for a notice or an open dialog.
   * @param {string | RegExp} wanted
   */
  isTold(wanted) {
    const texts = () =>
      [...document.querySelectorAll("#notices, dialog[open]")].map((told) => told.textContent);
    return this.#waitFor(wanted, async () => (await this.run(texts)).join("\n"));
  }

  /**
   * @param {string | RegExp} wanted
   * @param {() => Promise<string>} look
   */
  #waitFor(wanted, look) {
    return eventually(
      async () => {
        const text = await look();
        const line = text.replace(/\s+/g, " ");
        return (typeof wanted === "string" ? line.includes(wanted) : wanted.test(line)) && text;
      },
      async () => `${wanted} never showed in:\n${await look()}`,
    );
  }

  /** Loads the page anew, also if only the part after its # differs. */
  async open(url = PAGE) {
    await this.send("navigate", { url: "about:blank" });
    await this.send("navigate", { url });
    return this.idle();
  }

  async reload() {
    await this.run(() => Reflect.deleteProperty(window, "gammawalk"));
    await this.send("reload");
    return this.idle();
  }

  /** Opens the page as on a first visit. A page keeps its work as it closes, so that is stopped. */
  async openFresh(url = PAGE) {
    if (!(await this.run((page) => location.href.startsWith(page), url.replace(/[?#].*/, "")))) {
      await this.open(url.replace(/[?#].*/, ""));
    }
    await this.run(() => {
      window.Storage.prototype.setItem = () => {};
      localStorage.clear();
      sessionStorage.clear();
    });
    return this.open(url);
  }

  /** @param {string} text real presses of keys */
  async press(text) {
    const actions = [...text].flatMap((value) => [
      { type: "keyDown", value },
      { type: "keyUp", value },
    ]);
    await this.send("perform", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** @param {string} text */
  async paste(text) {
    await this.run((text) => {
      const event = new Event("paste", { bubbles: true, cancelable: true });
      document.activeElement?.dispatchEvent(
        Object.assign(event, { clipboardData: { getData: () => text } }),
      );
    }, text);
  }

  /**
   * Runs a command at the explorer's prompt.
   * @param {string} line
   */
  async command(line) {
    await this.press(":");
    await this.sees("type a command");
    await this.paste(line);
    await this.press(ENTER);
    await eventually(
      async () => !(await this.idle()).split("\n").at(-1)?.startsWith(":"),
      () => `the prompt did not take: ${line}`,
    );
    return this.idle();
  }

  /**
   * WebKit's driver has no finger, so there it is the mouse.
   * @param {{x: number, y: number}} place
   */
  async tapAt({ x, y }) {
    const actions = [
      { type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    const pointerType = this.name === "chromium" ? "touch" : "mouse";
    await this.run(() => {
      document.body.dataset.tapped = "no";
      addEventListener("click", () => (document.body.dataset.tapped = "yes"), {
        once: true,
        capture: true,
      });
    });
    await this.send("perform", {
      actions: [{ type: "pointer", id: pointerType, parameters: { pointerType }, actions }],
    });
    await eventually(
      () => this.run(() => document.body?.dataset.tapped !== "no"),
      () => "the tap did not arrive",
    );
  }

  /** @param {string} selector */
  async tap(selector) {
    const middleOf = (/** @type {string} */ selector) => {
      const element = document.querySelector(selector);
      const box = element?.getBoundingClientRect();
      const place = box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      return place && element?.contains(document.elementFromPoint(place.x, place.y)) && place;
    };
    await this.tapAt(
      await eventually(
        () => this.run(middleOf, selector),
        () => `${selector} cannot be tapped`,
      ),
    );
  }

  /**
   * Taps the last place on the screen that has this text.
   * @param {string} text
   */
  async tapText(text) {
    await this.sees(text);
    const lines = (await this.idle()).split("\n");
    const row = lines.findLastIndex((line) => line.includes(text));
    const placeOf = (/** @type {number} */ row, /** @type {number} */ column) => {
      const line = document.querySelectorAll(".xterm-rows > div")[row].getBoundingClientRect();
      return {
        x: line.x + (line.width * (column + 0.5)) / window.gammawalk.size().columns,
        y: line.y + line.height / 2,
      };
    };
    await this.tapAt(await this.run(placeOf, row, lines[row].lastIndexOf(text)));
  }

  /**
   * Picks a file, as the button for that does.
   * @param {string} name
   * @param {string | Uint8Array} content
   */
  async pick(name, content) {
    const text = `${this.folder}/${name}`;
    writeFileSync(text, content);
    const [id] = Object.values((await this.run(() => document.getElementById("picker"))) ?? {});
    await this.send("sendKeys", { id, text });
  }

  /**
   * @param {string} name
   * @param {string} content
   */
  async drop(name, content) {
    await this.run(
      (name, content) => {
        const event = new Event("drop", { bubbles: true, cancelable: true });
        document.body.dispatchEvent(
          Object.assign(event, { dataTransfer: { files: [new File([content], name)] } }),
        );
      },
      name,
      content,
    );
  }

  /**
   * Runs a command that downloads a file, and gives its bytes. WebKit's browser would open a dialog
   * that its driver cannot answer, so there the file is taken as the page hands it over.
   * @param {string} line
   * @param {string} name
   */
  async download(line, name) {
    if (this.name !== "webkit") {
      const path = `${this.folder}/downloads/${name}`;
      await this.command(line);
      const read = () => existsSync(path) && readFileSync(path).length > 0 && readFileSync(path);
      return eventually(read, () => `${name} was not downloaded`);
    }
    await this.run(() => {
      /** @type {Blob} */
      let latest;
      URL.createObjectURL = (blob) => ((latest = /** @type {Blob} */ (blob)), "#");
      HTMLAnchorElement.prototype.click = async function () {
        Reflect.set(window, this.download, [...new Uint8Array(await latest.arrayBuffer())]);
      };
    });
    await this.command(line);
    const bytes = await eventually(
      () => this.run((name) => Reflect.get(window, name), name),
      () => `${name} was not downloaded`,
    );
    return Buffer.from(bytes);
  }

  /**
   * Chromium alone can act as a device.
   * @param {string} cmd
   * @param {object} params
   */
  devTools(cmd, params) {
    return this.send("devTools", { cmd, params });
  }
}
