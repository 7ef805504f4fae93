// Progress, history and the work in hand outlive the tab.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { BUILD, ENTER, UP } from "./browser.js";
import { eventually } from "./engines.js";
import { LESSON } from "./support.js";

/** @typedef {import("./browser.js").Browser} Browser */

/**
 * Waits until this tab can see a stored file with the text.
 * @param {Browser} browser
 * @param {string} name
 * @param {string} text
 */
export function stored(browser, name, text) {
  const look = (/** @type {string} */ name) =>
    Object.entries(localStorage).find(([key]) => key.endsWith(name))?.[1];
  return eventually(
    async () => {
      const content = await browser.run(look, name);
      return content?.includes(text) && content;
    },
    () => `${name} was not stored with ${text}`,
  );
}

/**
 * Goes to a new tab, and gives a function that closes it and goes back.
 * @param {Browser} browser
 */
export async function inNewTab(browser) {
  const first = await browser.send("currentTab");
  const { handle } = await browser.send("newTab", { type: "tab" });
  await browser.send("switchTab", { handle });
  const close = async () => {
    await browser.send("switchTab", { handle });
    await browser.send("closeTab");
    await browser.send("switchTab", { handle: first });
  };
  return { first, second: handle, close };
}

/** @type {import("./support.js").Cases} */
export default {
  async "a reload keeps the work and the history"(browser) {
    await browser.command("order 5");
    await browser.press("rrb");
    await browser.sees("4 of 31 vertices");
    assert.match(await browser.reload(), /4 of 31 vertices/);
    await browser.press(`:${UP}`);
    await browser.sees(":order 5");
  },

  async "work at the highest order fits the storage many times"(browser) {
    await browser.command("order 20; construct granddaddy");
    assert.ok((await stored(browser, "last.gw", "")).length < 300000);
    assert.match(await browser.reload(), /1048575 of 1048575 vertices/);
  },

  async "a new tab goes on in the lecturer's own lesson"(browser) {
    await browser.drop("short.lesson", LESSON);
    await browser.sees("page 1 of 3");
    await browser.press(" ");
    await stored(browser, "last.gw", "--page=2");
    const tab = await inNewTab(browser);
    assert.match(await browser.open(), /Take red and then blue/);
    await tab.close();
  },

  async "two tabs do not overwrite each other"(browser) {
    await browser.command("lesson cipher --page 2");
    await stored(browser, "last.gw", "cipher");
    const tabs = await inNewTab(browser);
    await browser.open();
    await browser.command("lesson example5; lesson --stop; order 7");
    await stored(browser, "last.gw", "order 7");

    await browser.send("switchTab", { handle: tabs.first });
    await stored(browser, "last.gw", "order 7");
    await browser.command("lesson --stop; lesson example4; lesson --stop; order 6");
    const progress = await stored(browser, "progress.json", "example4");
    assert.ok(progress.includes("cipher") && progress.includes("example5"));
    await stored(browser, "last.gw", "order 6");
    await stored(browser, "earlier-1.gw", "order 7");

    // Keeping its work again, a tab replaces only its own.
    await browser.command("order 8");
    await stored(browser, "last.gw", "order 8");
    await stored(browser, "earlier-1.gw", "order 7");

    await browser.send("switchTab", { handle: tabs.second });
    assert.match(await browser.reload(), /n=7/);
    await tabs.close();
  },

  async "quitting offers to start again"(browser) {
    await browser.press("rrq");
    await browser.tap("#go-on");
    await browser.sees("3 of 15 vertices");
    await browser.press("q");
    await browser.tap("#afresh");
    await browser.sees("1 of 15 vertices");
  },

  async "with the storage blocked the page says so and runs"(browser) {
    const block = `for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, { get() { throw new DOMException("", "SecurityError"); } });
    }`;
    const page = readFileSync(`${BUILD}/gammawalk.html`, "utf8").replace(
      "<body>",
      `<body><script>${block}</script>`,
    );
    writeFileSync(`${browser.folder}/blocked.html`, page);
    await browser.open(pathToFileURL(`${browser.folder}/blocked.html`).href);
    await browser.isTold("does not let the page store anything");
    await browser.press("rrq");
    await browser.tap("#go-on");
    await browser.sees("3 of 15 vertices");
  },

  async "with the storage full the page says so and runs, and stores the work once there is room"(
    browser,
  ) {
    await browser.run(() => {
      for (let size = 1 << 22, count = 0; size >= 1; count++) {
        try {
          localStorage.setItem(`filler ${count}`, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    assert.match(await browser.command("lesson cipher"), /page 1 of/);
    await browser.isTold("storage for this page is full");
    await browser.run(() => localStorage.clear());
    await browser.press(`:order 9${ENTER}`);
    await stored(browser, "progress.json", "cipher");
  },

  async "damaged work is reported, and the page starts afresh"(browser) {
    await browser.run(() =>
      localStorage.setItem(
        "gammawalk:/home/user/.local/state/gammawalk/last.gw",
        "gammawalk 1\nbegin\n",
      ),
    );
    assert.match(await browser.reload(), /1 of 15 vertices/);
    await browser.isTold(/Your last work did not open: .*cut short/);
  },
};
