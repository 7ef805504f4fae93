// Files in and out: opening those that the user drops or picks, and downloading those that the
// program writes.
import { unzipSync, zipSync } from "fflate";
import { HOME, folderOf, nameOf } from "./disk.js";
import { make, notify } from "./dom.js";

/** The program's own limit on input, GW_FILE_MAX. */
const MOST_BYTES = 256 << 20;

let latestAddress = "";

/** @param {Map<string, Uint8Array<ArrayBuffer>>} files by path; several go into one zip */
export function download(files) {
  // A zip is named after the outermost folder.
  const [[path, bytes]] = [...files].sort(([a], [b]) => folderOf(a).length - folderOf(b).length);
  const isZip = files.size > 1;
  const folder = nameOf(folderOf(path).slice(0, -1));
  const name = !isZip
    ? nameOf(path)
    : folderOf(path) === `${HOME}/`
      ? "gammawalk.zip"
      : `${folder}.zip`;
  const entries = [...files].map(([path, bytes]) => [
    path.replace(`${HOME}/`, "").replace(/^\//, ""),
    bytes,
  ]);
  const content = isZip ? new Uint8Array(zipSync(Object.fromEntries(entries))) : bytes;

  URL.revokeObjectURL(latestAddress);
  latestAddress = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  const link = make("a", { href: latestAddress, download: name }, name);
  notify("file", "Downloading ", link, ". If nothing happens, follow this link.");
  link.click();
}

/**
 * A name that stays within the home folder, is not hidden, and can stand in double quotes.
 * @param {string} name
 */
export function safeName(name) {
  return name.replace(/["/\\\p{Cc}]|^\.|^$/gu, "_");
}

/**
 * The files of a zip from `download` go back into their folder, so that homework can be marked.
 * A zip of one file, as from a form, is kept too, since a command reads it by either name.
 * @param {File} file
 * @returns {Promise<[string, Uint8Array][]>}
 */
async function contentsOf(file) {
  let size = file.size;
  const checkSize = () => {
    if (size > MOST_BYTES) {
      throw new Error("it is larger than 256 MiB, the limit for input");
    }
  };
  checkSize();
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!/\.zip$/i.test(file.name)) {
    return [[safeName(file.name), bytes]];
  }
  const entries = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      size += originalSize;
      checkSize();
      return !name.endsWith("/") && !name.startsWith("__MACOSX/");
    },
  });
  /** @type {[string, Uint8Array][]} */
  const files = Object.entries(entries).map(([path, bytes]) => [
    path.split("/").map(safeName).join("/"),
    bytes,
  ]);
  return files.length === 1 ? [[safeName(file.name), bytes], ...files] : files;
}

/**
 * Puts the files into the home folder, and opens the first that is a lesson or else saved work.
 * @param {File[]} files
 * @param {import("./program.js").Program} program
 * @param {(path: string, bytes: Uint8Array) => void} write
 */
export async function open(files, program, write) {
  const names = [];
  for (const file of files) {
    try {
      for (const [name, bytes] of await contentsOf(file)) {
        write(`${HOME}/${name}`, bytes);
        names.push(name);
      }
    } catch (error) {
      notify(
        "file",
        `${file.name} cannot be opened: ${/** @type {Error} */ (error).message ?? error}.`,
      );
      return;
    }
  }
  for (const command of ["lesson", "load"]) {
    const name = names.find((name) => program.openerOf(name) === command);
    if (name !== undefined) {
      program.command(`${command} "${name.startsWith("-") ? "./" : ""}${name}"`);
      return;
    }
  }
  if (names.length > 0) {
    const example = names[0].includes(" ") ? `"${names[0]}"` : names[0];
    notify(
      "file",
      `Commands can now read ${names.join(", ")}. Name a file as in: sequence --file ${example}`,
    );
  }
}
