// Runs every case in each engine. GAMMAWALK_ENGINES names fewer, with commas between them.
import { after, before, describe, test } from "node:test";
import { Browser } from "./browser.js";
import { ENGINES } from "./engines.js";
import files from "./files.js";
import keeping from "./keeping.js";
import links from "./links.js";
import results from "./results.js";
import screen, { asDevice } from "./screen.js";

const names = /** @type {(keyof ENGINES)[]} */ (
  process.env.GAMMAWALK_ENGINES?.split(",") ?? Object.keys(ENGINES)
);

for (const name of names) {
  describe(name, () => {
    /** @type {Browser} */
    let browser;
    before(async () => (browser = await Browser.start(name)));
    after(() => browser.stop());

    const cases = {
      ...screen,
      ...keeping,
      ...files,
      ...links,
      ...results,
      ...(name === "chromium" ? asDevice : {}),
    };
    for (const [title, run] of Object.entries(cases)) {
      test(title, async () => {
        await browser.openFresh();
        await run(browser);
      });
    }
  });
}
