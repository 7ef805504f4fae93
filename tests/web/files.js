// Downloading files, and opening them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ESC, PAGE } from "./browser.js";
import { SCRATCH, native } from "./support.js";

/** @type {import("./support.js").Cases} */
export default {
  async "saved work is downloaded, and opens again"(browser) {
    const commands = "order 5; psi --random --seed 4; join --random";
    await browser.command(commands);
    const saved = await browser.download('save "my work.gw"', "my work.gw");
    assert.equal(saved.toString(), native(["-c", `${commands}; save -`]));

    await browser.openFresh();
    await browser.press(":half a command");
    await browser.pick("my work (1).txt", saved);
    await browser.sees("Loaded my work (1).txt");
    await browser.sees("n=5");

    await browser.openFresh(`${PAGE}?shell`);
    await browser.drop("work.gw", saved.toString());
    await browser.sees("Loaded work.gw");
  },

  async "exports are the native program's"(browser) {
    const exports = {
      "walk.svg": "greedy complement 1; export svg graph",
      "psi.tex": "psi --starts 6 4 14; export tikz psi",
      "working.tex": "order 5; random --seed 3; export latex working",
      "census.csv": "order 5; export csv census",
    };
    for (const [name, commands] of Object.entries(exports)) {
      await browser.openFresh();
      assert.equal(
        (await browser.download(`${commands} ${name}`, name)).toString(),
        native(["-c", `${commands} -`]),
      );
    }
  },

  async "homework is made as one zip, and marked from it"(browser) {
    const [folder, names] = [`week-${browser.name}`, "Ada\nÉmile\nEmmy\n"];
    const options = ["--kinds", "pair,trees,minpoly", "--seed", "7"];
    await browser.drop("class.txt", names);
    await browser.isTold("Commands can now read class.txt");
    const zip = await browser.download(
      `worksheet ${folder} --names class.txt ${options.join(" ")}`,
      `${folder}.zip`,
    );

    native(["worksheet", folder, "--names", "-", ...options], names);
    const [titles, ...rows] = readFileSync(`${SCRATCH}/${folder}/key.csv`, "utf8")
      .trim()
      .split("\n");
    await browser.openFresh();
    await browser.pick(`${folder}.zip`, zip);
    await browser.isTold(`${folder}/sheets.tex`);
    await browser.drop("replies.csv", [titles, ...rows].join("\n"));
    await browser.isTold("replies.csv");
    await browser.command(`mark ${folder} replies.csv`);
    await browser.sees(/3\/3 Ada 3\/3 Émile 3\/3 Emmy/);
    await browser.press(ESC);
  },

  async "a file that is damaged gets a clear error"(browser) {
    await browser.drop("cut.gw", "gammawalk 1\nbegin\norder 5\n");
    await browser.sees(/cut\.gw.*cut short/);
    await browser.drop("homework.zip", "not a zip");
    await browser.isTold("homework.zip cannot be opened");
    assert.match(await browser.idle(), /n=4/);
  },
};
