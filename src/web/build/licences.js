// licences.js VERSION FOLDER: prints the page's notice and licences as HTML. The folder holds those
// of the libraries, each in a file named after its package and version.
import { readFileSync, readdirSync } from "node:fs";

const [version, folder] = process.argv.slice(2);
const modules = new URL("../node_modules/", import.meta.url);

/** @type {[string, string | URL][]} */
const files = [
  ...readdirSync(folder).map(
    (name) => /** @type {[string, string]} */ ([name, `${folder}/${name}`]),
  ),
  ["emscripten, with its C library", "/usr/share/doc/emscripten/copyright"],
  ["DejaVu Sans Mono", "/usr/share/doc/fonts-dejavu-core/copyright"],
  ["xterm.js", new URL("@xterm/xterm/LICENSE", modules)],
  ["fflate", new URL("fflate/LICENSE", modules)],
];
const texts = new Map(files.map(([name, path]) => [name, readFileSync(path, "utf8")]));

// Debian's files leave out the texts of the common licences, and say where they are. The page needs
// only those under which it takes the libraries.
for (const name of ["GPL-3", "LGPL-3", "LGPL-2.1", "Apache-2.0"]) {
  texts.set(`The text of ${name}`, readFileSync(`/usr/share/common-licenses/${name}`, "utf8"));
}

/** @param {string} text */
function escape(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

const tarball = `gammawalk-${version}.tar.gz`;
console.log(`<h1>Licences</h1>
<p>This page is gammawalk ${version}. It contains GNU readline, so the GNU General Public License
(GPL), version 3 or later, applies to the page as a whole. You may pass it on under those terms. It
comes with no warranty.</p>
<p>Whoever hands out the page must also offer its source. That is <a href="${tarball}" download
target="_blank">${tarball}</a>, which belongs beside the page, and Debian's source packages of the
libraries, in the versions that are named here.</p>`);
for (const [name, text] of texts) {
  console.log(`<details><summary>${escape(name)}</summary><pre>${escape(text)}</pre></details>`);
}
