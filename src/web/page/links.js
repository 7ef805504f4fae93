// Links. After the # stand commands, percent-encoded. A link that carries a lesson has the form
// #file=NAME/COMMANDS/DATA, where DATA is the lesson's file, gzipped and in base64url.
//
// The page never looks at the commands. The program decides which of them a link may run.
import { Gunzip, gzipSync } from "fflate";
import { LINKS, nameOf } from "./disk.js";
import { make, notify } from "./dom.js";
import { bytesOf, textOf } from "./packed.js";
import { safeName } from "./transfer.js";

const CARRIES_FILE = /^file=([^/]*)\/?([^/]*)\/?(.*)$/s;
/** The lesson goes into the reader's storage, which a link must not fill. */
const MOST_LESSON_BYTES = 256 << 10;
/** Browsers take longer addresses than this, but mail and chat programs often cut them. */
const LONG_LINK = 2000;
const LONGEST_LINK = 60000;

/**
 * Mail programs leave a bracket or a quote out of a link, so those are encoded too.
 * @param {string} text
 */
function encode(text) {
  return encodeURIComponent(text).replace(
    /[()'!*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

/** @param {string} data */
function unpackLesson(data) {
  const packed = bytesOf(atob(data.replaceAll("-", "+").replaceAll("_", "/")));
  let text = "";
  const gunzip = new Gunzip((bytes) => {
    text += textOf(bytes);
    if (text.length > MOST_LESSON_BYTES) {
      throw new RangeError("too long");
    }
  });
  const STEP = 1024; // so that the limit is noticed before much memory is taken
  for (let at = 0; at < packed.length; at += STEP) {
    gunzip.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
  if (text === "") {
    throw new RangeError("too short");
  }
  return bytesOf(text);
}

/**
 * A lesson's folder is named after its contents, so it replaces no other and keeps its progress.
 * @param {Uint8Array} bytes
 */
function folderFor(bytes) {
  const fnv1a = bytes.reduce(
    (hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n),
    0xcbf29ce484222325n,
  );
  return `${LINKS}${fnv1a.toString(36)}/`;
}

/**
 * The files that a link stands for. It throws if the link is damaged.
 * @param {string} fragment the address after its #
 * @returns {{ link: string, files: Map<string, Uint8Array> }} `link` is the file of the commands
 */
export function filesOfLink(fragment) {
  const [, name, commands = fragment, data] = CARRIES_FILE.exec(fragment) ?? [];
  const files = new Map();
  let folder = LINKS;
  if (data !== undefined) {
    const lesson = unpackLesson(data);
    folder = folderFor(lesson);
    files.set(folder + safeName(decodeURIComponent(name)), lesson);
  }
  const link = `${folder}.commands`;
  files.set(link, new TextEncoder().encode(`${decodeURIComponent(commands)}\n`));
  return { link, files };
}

/** @param {import("./program.js").Program} program */
export async function copyLink(program) {
  const { commands, lessonFile } = program.link();
  let fragment = encode(commands);
  let size = 0;
  if (lessonFile !== "") {
    const lesson = program.disk.read(lessonFile);
    const base64 = btoa(textOf(gzipSync(lesson, { level: 9, mtime: 0 })));
    const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    fragment = `file=${encode(nameOf(lessonFile))}/${fragment}/${data}`;
    size = lesson.length;
  }
  const address = `${location.href.replace(/[?#].*/s, "")}#${fragment}`;
  if (address.length > LONGEST_LINK || size > MOST_LESSON_BYTES) {
    notify(
      "link",
      "This is too large for a link. Hand round a file instead: the command save writes one.",
    );
    return;
  }

  const isCopied = await navigator.clipboard?.writeText(address).then(
    () => true,
    () => false,
  );
  const box = make("input", { value: address, readOnly: true, title: "The link" });
  const remarks = [
    isCopied ? "The link is copied." : "Copy the link from this box.",
    lessonFile !== "" ? "It carries your lesson, and opens at this page of it." : "",
    location.protocol === "file:"
      ? "It works only on this computer. To share one, first put the page on a web site."
      : "",
    address.length > LONG_LINK
      ? "It is long, so check that your mail program does not cut it."
      : "",
  ];
  notify("link", remarks.join(" "), box);
  box.addEventListener("focus", () => box.select());
  if (!isCopied) {
    box.focus();
  }
}
