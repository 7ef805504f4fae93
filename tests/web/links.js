// Following links, and making them.
import assert from "node:assert/strict";
import { PAGE } from "./browser.js";
import { inNewTab, stored } from "./keeping.js";
import { LESSON, native } from "./support.js";

/** @typedef {import("./browser.js").Browser} Browser */

/** @param {string} commands */
function linkTo(commands) {
  return `${PAGE}#${encodeURIComponent(commands)}`;
}

/** @param {Browser} browser */
async function copyLink(browser) {
  await browser.tap("#copy-link");
  await browser.isTold(/link/);
  return browser.run(
    () => /** @type {HTMLInputElement} */ (document.querySelector("#notices input")).value,
  );
}

/** @type {import("./support.js").Cases} */
export default {
  async "a link opens on its result, also in a page that is open"(browser) {
    assert.match(await browser.open(`${PAGE}#lesson%20cipher`), /page 1 of/);
    await browser.press(" ");
    await browser.sees("page 2 of");
    assert.match(await browser.reload(), /page 2 of/);
    await browser.run(() => (location.hash = "order%205;step%20r"));
    await browser.sees("2 of 31 vertices");
  },

  async "a link cannot save, export, answer or load"(browser) {
    for (const commands of [
      "save a.gw",
      "export svg a.svg",
      "practice; answer 3",
      "load /tab/work.gw",
    ]) {
      await browser.open(linkTo(commands));
      await browser.isTold("The link did not open: a link may not run");
      assert.equal(await browser.run(() => document.getElementById("notice-file")), null);
    }
  },

  async "a link leaves the reader's work until they go on from it"(browser) {
    await browser.command("lesson cipher --page 3");
    const work = await stored(browser, "last.gw", "--page=3");
    const tab = await inNewTab(browser);
    await browser.open(linkTo("order 7"));
    assert.match(await browser.reload(), /n=7/);
    assert.equal(await stored(browser, "last.gw", ""), work);
    await browser.press("rr");
    await stored(browser, "last.gw", "order 7");
    await tab.close();
  },

  async "a link's text never becomes HTML"(browser) {
    await browser.open(linkTo("<img/src=x>"));
    await browser.isTold("<img/src=x>");
    assert.equal(await browser.run(() => document.querySelector("img")), null);
  },

  async "a link in the released form still opens its lesson"(browser) {
    const data =
      "H4sIAAAAAAAAA1NWcFTISS0uzs9TyMxTSFTIyczL5uJSVvAsUSguyczJUcgvSM0r1uPKL0pJLVIw5gIAIpUZ-zAAAAA";
    assert.match(
      await browser.open(`${PAGE}#file=a.lesson/lesson%20%22.%2Fa.lesson%22/${data}`),
      /It still opens/,
    );
  },

  async "a damaged link is reported"(browser) {
    await browser.drop("short.lesson", LESSON);
    await browser.sees("page 1 of 3");
    const link = await copyLink(browser);
    for (const damaged of [
      `${PAGE}#order%2`,
      link.slice(0, -100),
      link.slice(0, link.indexOf("--page")),
    ]) {
      await browser.open(damaged);
      await browser.isTold("damaged or has been cut short");
    }
  },

  async "a copied link leads to the same state"(browser) {
    for (const [name, commands] of Object.entries({
      "joined.gw": "psi --starts 6 4 14; join b",
      "large.gw": "order 9; psi --random --seed 2",
      "ahead.gw": "order 10; random --seed 2; back 70",
    })) {
      await browser.command(commands);
      await browser.openFresh(await copyLink(browser));
      assert.equal(
        (await browser.download(`save ${name}`, name)).toString(),
        native(["-c", `${commands}; save -`]),
      );
    }
  },

  async "a copied link opens the pencil"(browser) {
    await browser.command("greedy complement 1; pencil gcd");
    assert.match(await browser.openFresh(await copyLink(browser)), /pencil/i);
  },

  async "a copied link carries the lecturer's own lesson"(browser) {
    await browser.drop("week 3.lesson", LESSON);
    await browser.sees("page 1 of 3");
    await browser.press(" ");
    await browser.sees("page 2 of 3");
    const screen = await browser.openFresh(await copyLink(browser));
    assert.match(screen, /Take red and then blue/);
    assert.match(screen, /<b>in bold\?<\/b>/);
    await browser.press(" ");
    await browser.sees("page 3 of 3");
    assert.match(await browser.reload(), /page 3 of 3/);
  },
};
