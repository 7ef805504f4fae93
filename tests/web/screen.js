// The screen, and using it by keys and by touch.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { BUILD, ENTER, ESC, PAGE } from "./browser.js";
import { eventually } from "./engines.js";
import { ANSWER, LESSON } from "./support.js";

/** @typedef {import("./browser.js").Browser} Browser */

/**
 * As a phone's keyboard types: the box's text changes, and no key is reported.
 * @param {Browser} browser
 * @param {string} text
 */
function typeInBox(browser, text) {
  return browser.run((text) => {
    const box = /** @type {HTMLInputElement} */ (document.activeElement);
    box.value = text;
    box.dispatchEvent(new InputEvent("input"));
  }, text);
}

/**
 * @param {Browser} browser
 * @param {number} width
 * @param {number} height
 * @param {boolean} mobile
 */
async function become(browser, width, height, mobile) {
  await browser.devTools("Emulation.setDeviceMetricsOverride", {
    width,
    height,
    deviceScaleFactor: 2,
    mobile,
  });
  await browser.devTools("Emulation.setTouchEmulationEnabled", { enabled: mobile });
}

/** Runs within the page. */
function measure() {
  const cells = document.querySelector(".xterm-screen")?.getBoundingClientRect() ?? new DOMRect();
  const frame = document.getElementById("screen")?.getBoundingClientRect() ?? new DOMRect();
  const { columns, rows } = window.gammawalk.size();
  const [spareWidth, spareHeight] = [frame.width - cells.width, frame.height - cells.height];
  const rowHeight = cells.height / rows;
  const fills = [spareWidth, spareHeight].every((spare) => spare > -1 && spare <= rowHeight + 1);
  return { rowHeight, fits: columns >= 80 && rows >= 24 && fills };
}

/** @param {Browser} browser */
function fitted(browser) {
  return eventually(
    () => browser.run(measure).then((found) => found.fits && found),
    () => "the screen does not fill its frame with at least 80x24",
  );
}

/** @type {import("./support.js").Cases} */
export default {
  async "a lesson is taken by keys"(browser) {
    await browser.drop("short.lesson", LESSON);
    await browser.sees("The first page only speaks.");
    await browser.press(" rb");
    await browser.idle();
    await browser.press(` ${ANSWER}${ENTER}`);
    await browser.sees("That was the last task.");
  },

  async "a lesson is taken by touch"(browser) {
    await browser.tap("#toggle-pad");
    await fitted(browser);
    await browser.drop("short.lesson", LESSON);
    await browser.tapText("Space next");
    await browser.sees("Take red and then blue.");
    await browser.tapText("/r");
    await browser.sees("page 2 of 3");
    await browser.tap("#bar-keys [value=u]");
    await browser.tap("#bar-keys [value=r]");
    await browser.tap("#bar-keys [value=b]");
    await browser.tap("#fixed-keys [value=Right]");
    await browser.sees("What is its minimal polynomial?");
    await browser.tap("#typing");
    await typeInBox(browser, "x^99");
    await browser.sees("x^99");
    await typeInBox(browser, ANSWER);
    await browser.tap("#fixed-keys [value=Enter]");
    await browser.sees("That was the last task.");
    assert.equal(await browser.run(() => document.activeElement?.id), "typing");
    await browser.tapText("3 Algebra");
    await browser.sees("3 Algebra");
    assert.doesNotMatch(await browser.idle(), /page 3 of 3/);
  },

  async "every key of a key bar can be tapped"(browser) {
    await browser.tap("#toggle-pad");
    await fitted(browser);
    await browser.command("psi --starts 6 4 14");
    for (const keys of ["1", "W", ESC, "2", "3", "5", "?"]) {
      await browser.press(keys);
      const look = () =>
        window.gammawalk.isIdle() && {
          bar: window.gammawalk.screen().split("\n").at(-1)?.trim() ?? "",
          buttons: [...document.querySelectorAll("#bar-keys b")].map((key) => key.textContent),
        };
      const { bar, buttons } = await eventually(
        () => browser.run(look),
        () => "the program is busy",
      );
      assert.deepEqual(
        buttons,
        bar.split("  ").flatMap((item) => item.split(" ")[0].split("/")),
      );
    }
  },

  async "the screen follows the window"(browser) {
    const large = await fitted(browser);
    await browser.send("resize", { width: 700, height: 550 });
    await eventually(
      async () => (await fitted(browser)).rowHeight < large.rowHeight,
      () => "the font did not shrink",
    );
    await browser.sees(/q quit\s*$/);
    await browser.send("resize", { width: 1280, height: 900 });
  },

  async "pasted text is not run as keys"(browser) {
    await browser.paste("rrb");
    await browser.sees("Pasted text is not run as keys");
    await browser.sees("1 of 15 vertices");
  },

  async "long work shows its progress and stops on Esc"(browser) {
    await browser.press(":");
    await browser.paste("order 16; census --sample 100000000");
    await browser.press(ENTER);
    await browser.sees(/Working: .* Esc stops it/);
    await browser.press(ESC);
    assert.match(await browser.idle(), /stopped/i);

    await browser.open(`${PAGE}?shell`);
    await browser.paste("order 16; census --sample 100000000");
    await browser.press(ENTER);
    await browser.sees(/: \d+%/);
    await browser.press(ESC);
    assert.match(await browser.idle(), /stopped/i);
  },

  async "an order without the memory for it is refused"(browser) {
    await browser.run(() => {
      window.WebAssembly.Memory.prototype.grow = () => {
        throw new RangeError("no more memory");
      };
    });
    assert.match(await browser.command("order 20"), /not enough memory for order 20/);
    assert.match(await browser.command("order 5"), /1 of 31 vertices/);
  },

  async "the manuals, the licences and the line shell open"(browser) {
    const wanted = {
      commands: "--resume",
      mathematics: "Hamiltonian",
      licences: /\(GPL\).*readline 8.*utf8proc/,
    };
    for (const [name, text] of Object.entries(wanted)) {
      await browser.tap(`[data-document=${name}]`);
      await browser.isTold(text);
      await browser.tap("#reader-close");
    }
    await browser.press("rr");
    await browser.sees("3 of 15 vertices");
    await browser.open(await browser.run(() => document.querySelector("a")?.href ?? ""));
    await browser.press(`show --only walk${ENTER}`);
    await browser.sees("15 1 13");
    const forReaders = () =>
      document.querySelector(".xterm-accessibility")?.textContent?.includes("15 1 13");
    await eventually(
      () => browser.run(forReaders),
      () => "a screen reader would not get the text",
    );
  },

  async "from a web server the page makes no request"(browser) {
    /** @type {(string | undefined)[]} */
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.setHeader("Content-Type", "text/html").end(readFileSync(`${BUILD}/gammawalk.html`));
    });
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    await browser.open(`http://127.0.0.1:${port}/class/gammawalk.html#lesson%20cipher`);
    await browser.sees("page 1 of");
    server.close().closeAllConnections();
    // A browser may ask for an icon by itself.
    assert.deepEqual(
      requests.filter((path) => path !== "/favicon.ico"),
      ["/class/gammawalk.html"],
    );
  },
};

/** These need Chromium, which can act as another device. @type {import("./support.js").Cases} */
export const asDevice = {
  async "the screen fills a phone, a tablet, a laptop and a projector"(browser) {
    /** @type {[number, number, boolean][]} */
    const devices = [
      [667, 331, true],
      [390, 660, true],
      [1024, 700, true],
      [1366, 650, false],
      [1920, 1080, false],
    ];
    const heights = [];
    for (const [width, height, mobile] of devices) {
      await become(browser, width, height, mobile);
      await browser.open();
      heights.push((await fitted(browser)).rowHeight);
      assert.equal(
        await browser.run(() => document.getElementById("pad")?.checkVisibility()),
        mobile,
      );
    }
    assert.ok(heights[4] > 1.4 * heights[3]);
  },

  async "it follows the system's light or dark setting"(browser) {
    for (const [value, ink] of [
      ["dark", "rgb(228, 230, 232)"],
      ["light", "rgb(26, 26, 26)"],
    ]) {
      await browser.devTools("Emulation.setEmulatedMedia", {
        features: [{ name: "prefers-color-scheme", value }],
      });
      const colour = () =>
        getComputedStyle(document.querySelector(".xterm-rows") ?? document.body).color;
      await eventually(
        async () => (await browser.run(colour)) === ink,
        () => `the text is not for a ${value} screen`,
      );
    }
  },

  async "an on-screen keyboard does not cover the answer"(browser) {
    const UNCOVERED = 140;
    await become(browser, 844, 340, true);
    await browser.open(`${PAGE}#practice%20minpoly`);
    const { rowHeight } = await fitted(browser);
    await browser.tap("#typing");
    await browser.run((height) => {
      Object.defineProperty(visualViewport, "height", { value: height });
      visualViewport?.dispatchEvent(new Event("resize"));
    }, UNCOVERED);
    await browser.devTools("Input.imeSetComposition", {
      text: "x^77",
      selectionStart: 4,
      selectionEnd: 4,
    });
    await browser.devTools("Input.insertText", { text: "x^77+x" });
    await browser.sees(/ x\^77\+x /);
    const areInSight = (/** @type {number} */ height) => {
      const answer = [...document.querySelectorAll(".xterm-rows > div")].find((row) =>
        row.textContent?.includes("x^77+x"),
      );
      return [
        answer,
        document.getElementById("typing"),
        document.querySelector("#fixed-keys [value=Enter]"),
      ]
        .map((element) => element?.getBoundingClientRect())
        .every((box) => box !== undefined && box.top >= 0 && box.bottom <= height);
    };
    await eventually(
      () => browser.run(areInSight, UNCOVERED),
      () => "the answer is covered",
    );
    assert.equal((await browser.run(measure)).rowHeight, rowHeight);
  },
};
