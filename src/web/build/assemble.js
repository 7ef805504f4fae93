// assemble.js TEMPLATE FOLDER: prints the page, with its style, packed parts and first script.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";

const [template, folder] = process.argv.slice(2);

/** @param {string} name */
function packed(name) {
  // Zopfli writes gzip's format, about a twentieth smaller.
  const bytes = execFileSync("zopfli", ["--i3", "-c", `${folder}/parts/${name}`], {
    maxBuffer: Infinity,
  });
  return `<script type="application/gzip" id="packed-${name}">${bytes.toString("base64")}</script>`;
}

const style = `<style>${readFileSync(`${folder}/style.css`)}</style>`;
const boot = `<script>${readFileSync(`${folder}/boot.js`)}</script>`;
const parts = readdirSync(`${folder}/parts`).map(packed);

process.stdout.write(
  readFileSync(template, "utf8")
    .replace("<!-- style -->", () => style)
    .replace("<!-- parts -->", () => [...parts, boot].join("\n")),
);
