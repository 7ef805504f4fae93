// What the tests share: the lesson that they take, and the native program to compare with.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { BUILD } from "./browser.js";

export const LESSON = readFileSync(new URL("short.lesson", import.meta.url), "utf8");

/** The native program's folder for its files and its state. */
export const SCRATCH = mkdtempSync(`${tmpdir()}/gammawalk-`);
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

/**
 * @param {string[]} words
 * @param {string} input
 */
export function native(words, input = "") {
  return execFileSync(process.env.GAMMAWALK ?? `${BUILD}/gammawalk`, words, {
    input,
    cwd: SCRATCH,
    env: { ...process.env, XDG_STATE_HOME: `${SCRATCH}/state` },
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}

/** The answer to the last task of that lesson. */
export const ANSWER = native([
  "generator",
  "x^10+x^8+x^5+x+1",
  "--only",
  "minpoly",
  "--poly",
  "terms",
]).replace(/\s/g, "");

/** @typedef {Record<string, (browser: import("./browser.js").Browser) => Promise<void>>} Cases */
