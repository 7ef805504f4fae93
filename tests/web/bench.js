// Measures the page in Chromium, for docs/performance.md. Build the page and the program first.
import { statSync } from "node:fs";
import { BUILD, Browser, ENTER } from "./browser.js";
import { eventually } from "./engines.js";
import { native } from "./support.js";

const RUNS = 7;
/** Walking and undoing, a greedy cycle from the menu, and then other views. */
const KEYS = `rbrruug${ENTER}321`;

/** Runs within the page, before its own scripts. It notes when each frame has been drawn. */
function watchFrames() {
  /** @type {{ at: number, sinceKey: number }[]} */
  const frames = [];
  let key = NaN;
  Reflect.set(window, "drawn", frames);
  addEventListener("keydown", (event) => (key = event.timeStamp), true);
  new MutationObserver((changes) => {
    const rows = document.querySelector(".xterm-rows");
    if (changes.some(({ target }) => rows?.contains(target)) && rows?.textContent?.includes("n=")) {
      frames.push({ at: performance.now(), sinceKey: performance.now() - key });
    }
  }).observe(document, { childList: true, subtree: true });
}

/**
 * @param {string} what
 * @param {number[]} values
 * @param {string} unit
 */
function report(what, values, unit) {
  const sorted = [...values].sort((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  console.log(
    `${what.padEnd(44)} median ${median.toFixed(1)} ${unit}, worst ${worst.toFixed(1)} ${unit}`,
  );
  return median;
}

const browser = await Browser.start("chromium");

/**
 * Does something, and gives the first frame after it.
 * @param {() => Promise<unknown>} action
 */
async function frameAfter(action) {
  await browser.run(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await browser.run(() => Reflect.get(window, "drawn")?.splice(0));
  await action();
  return eventually(
    () => browser.run(() => Reflect.get(window, "drawn")[0]),
    () => "no frame was drawn",
  );
}

await browser.devTools("Page.addScriptToEvaluateOnNewDocument", { source: `(${watchFrames})()` });
console.log(
  `${"The page".padEnd(44)} ${(statSync(`${BUILD}/gammawalk.html`).size / 1e6).toFixed(2)} MB`,
);

const starts = [];
for (let run = 0; run < RUNS; run++) {
  starts.push((await frameAfter(() => browser.open())).at);
}
report("First screen", starts, "ms");

for (const order of [4, 8, 12]) {
  const times = [];
  for (let run = 0; run < 3; run++) {
    await browser.openFresh();
    await browser.command(`order ${order}`);
    for (const key of KEYS) {
      times.push((await frameAfter(() => browser.press(key))).sinceKey);
      await browser.idle();
    }
  }
  report(`A key to its frame, n = ${order}`, times, "ms");
}

const [inPage, inNative] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
for (let run = 0; run < RUNS; run++) {
  await browser.openFresh();
  await browser.press(":");
  await browser.paste("order 6; census");
  const timeCommand = async () => {
    const began = performance.now();
    document.activeElement?.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Enter", keyCode: 13 }),
    );
    while (!window.gammawalk.isIdle()) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    return performance.now() - began;
  };
  inPage.push(await browser.run(timeCommand));
  const began = performance.now();
  native(["-n", "6", "--threads", "1", "census"]);
  inNative.push(performance.now() - began);
}
const ratio =
  report("-n 6 census", inPage, "ms") / report("The same, native on one thread", inNative, "ms");
console.log(`The page takes ${ratio.toFixed(2)} times as long.`);

await browser.stop();
