// The page gives the native program's results, seed for seed, although its words have 32 bits.
import assert from "node:assert/strict";
import { ENTER, PAGE } from "./browser.js";
import { eventually } from "./engines.js";
import { native } from "./support.js";

const CONSTRUCTIONS = ["granddaddy", "pcr3", "ccr2", "prefer-one", "prefer-same"];

/** Each runs at the order of its row, from the same seed. @type {[number, string[]][]} */
const COMMANDS = [
  [
    4,
    [
      "greedy complement 1",
      "greedy double --all",
      "graph",
      "step r b r",
      "psi --starts 6 4 14; trees",
      "find --all",
    ],
  ],
  [
    4,
    [
      "lesson example5",
      "lesson cipher",
      "practice; practice --stop",
      "random; pencil",
      "pencil --stop",
    ],
  ],
  [
    4,
    [
      "register x^36+x^9+1",
      "register x^64+x^4+x^3+x+1",
      "register x^62+x^61+x^6+x^5+1",
      "register x^61+x+1",
    ],
  ],
  [
    4,
    [
      "register (x^33+x^13+1)(x^31+x^3+1)",
      "register x^59+x^7+x^4+x^2+1",
      "register x0+x1+x2+x1*x2; tick 9",
    ],
  ],
  [
    4,
    [
      "sequence 0010111",
      "sequence 011101 --prefix",
      "sequence 0xdeadbeefcafe",
      "window 00010111; slide 3",
    ],
  ],
  [
    5,
    [
      "census",
      "census --plain",
      "find --span 20",
      "find --span 5 --all",
      "random; census --of neighbours",
    ],
  ],
  [
    6,
    [
      "census",
      "census --sample 3000",
      "find --span 44",
      "step r b r; finish",
      "psi --random; census --of trees",
    ],
  ],
  [
    7,
    [
      "find --span 14",
      "find --span 119",
      "step r b r; show --extras",
      "psi --lfsr x^7+1; join --random",
    ],
  ],
  [
    8,
    [
      "find --span 16",
      "census --sample 500",
      "step r b; show",
      "psi --random",
      "random; measure",
      "random; reverse; complement",
    ],
  ],
  [
    9,
    ["find --span 400", "psi --random", "psi --lfsr x^9+1; join --random", "random; show --extras"],
  ],
  [11, CONSTRUCTIONS.map((name) => `construct ${name}`)],
  [
    12,
    ["random; measure", "greedy complement 1", "census --sample 40", "psi --random; join --random"],
  ],
  [16, ["random --only span", "random; measure --only discrepancy", "construct pcr4 --only span"]],
  [20, ["random --only span", "construct granddaddy --only span"]],
];

const lines = COMMANDS.flatMap(([order, commands]) =>
  commands.map(
    (command) =>
      `order ${order} --seed 7; ${command}${command.includes("--only") ? "" : " --json"}`,
  ),
);
const expected = native(["shell"], lines.join("\n")).trimEnd().split("\n");

/** @type {import("./support.js").Cases} */
export default {
  async "seeded commands give the native program's results"(browser) {
    assert.equal(expected.length, lines.length);
    await browser.openFresh(`${PAGE}?shell`);
    for (const [i, line] of lines.entries()) {
      await browser.paste(line);
      await browser.press(ENTER);
      const replyTo = (/** @type {string} */ line) => {
        const [command, reply, prompt] = window.gammawalk
          .screen(true)
          .trimEnd()
          .split("\n")
          .slice(-3);
        return (
          window.gammawalk.isIdle() &&
          command.trimEnd().endsWith(line) &&
          prompt.endsWith(">") &&
          reply
        );
      };
      const reply = await eventually(
        () => browser.run(replyTo, line),
        async () => `no reply to ${line}:\n${await browser.screen()}`,
      );
      assert.equal(reply.trimEnd(), expected[i], line);
    }
  },
};
