// Puts the page together: starts the program, and decides where its files go.
import { STATE, TAB } from "./disk.js";
import { dismiss, find, notify } from "./dom.js";
import { setUpHelp } from "./help.js";
import { copyLink, filesOfLink } from "./links.js";
import { unpack } from "./packed.js";
import { Program } from "./program.js";
import { Screen, loadFonts } from "./screen.js";
import { Store } from "./store.js";
import { Touch } from "./touch.js";
import { download, open } from "./transfer.js";

/** A browser may end a tab without warning, so the work is also kept after each pause this long. */
const KEEP_AFTER_MS = 500;

const wantsShell = location.search === "?shell";
const shared = new Store("localStorage");
const own = new Store("sessionStorage");
const ended = find("ended", HTMLDialogElement);

/** @type {WebAssembly.Module} */
let code;
/** @type {Screen} */
let screen;
/** @type {Touch} */
let touch;
/** The run that is on the screen. @type {Program | null} */
let program = null;
/** Whether the run has been given a link, a key or a file. Until then it has no work to keep. */
let isInUse = false;
let keepTimer = 0;

/** @param {Program} run */
function willRun(run) {
  shared.copyTo(run.disk);
  own.copyTo(run.disk);
}

/**
 * Files of the state folder are stored. Any other file is one that the user asked for.
 * @param {Program} run
 */
function passOnFiles(run) {
  const downloads = new Map();
  for (const [path, bytes] of run.disk.takeChanges()) {
    if (path.startsWith(TAB)) {
      own.put(path, bytes);
    } else if (path.startsWith(STATE) || shared.has(path)) {
      shared.put(path, bytes);
    }
    if (bytes !== null && !path.startsWith(TAB) && !path.startsWith(STATE)) {
      downloads.set(path, bytes);
    }
  }
  if (downloads.size > 0) {
    download(downloads);
  }
}

/**
 * Progress and kept work name a lesson by its file, so that file is stored too.
 * @param {Program} run
 */
function storeLesson(run) {
  const lesson = run.isWaiting ? run.lessonFile() : "";
  if (lesson !== "" && !lesson.startsWith(TAB) && !shared.has(lesson)) {
    shared.put(lesson, run.disk.read(lesson));
  }
}

/** @param {Program} run */
function hasRun(run) {
  passOnFiles(run);
  storeLesson(run);
  touch.show(run.keys);
  clearTimeout(keepTimer);
  keepTimer = window.setTimeout(keepWork, KEEP_AFTER_MS);
}

function keepWork() {
  if (isInUse) {
    program?.keepWork();
  }
  clearTimeout(keepTimer);
}

/**
 * How to start the program: by following a link, which has its files, or by resuming, or afresh.
 * @typedef {{ link?: string, files?: Map<string, Uint8Array>, resumes?: boolean }} Start
 */

/** @param {Start} how */
async function start(how) {
  keepWork();
  program?.abandon();
  program = null;
  ended.close();
  const run = new Program(screen, {
    willRun,
    hasRun,
    hasEnded: (_, status) => hasEnded(run, how, status),
  });
  await run.load(code);
  shared.forgetGiven();
  own.forgetGiven();
  how.files?.forEach((bytes, path) => run.disk.write(path, bytes));
  screen.write("\x1bc"); // resets the terminal
  program = run;
  isInUse = how.link !== undefined;
  run.run({ wantsShell, ...how });
  screen.terminal.focus();
}

/**
 * A run that could not start gives way to a plainer one. Otherwise the user is offered another.
 * @param {Program} run
 * @param {Start} how
 * @param {number} status
 */
function hasEnded(run, how, status) {
  // Each line of progress ends in CR, and the error comes after the last of them.
  const why = run.tty.errors
    .slice(run.tty.errors.lastIndexOf("\r") + 1)
    .replaceAll("gammawalk: ", "")
    .trim();
  program = null;
  if (!run.hasStarted && how.link !== undefined) {
    notify("start", `The link did not open: ${why}`);
    start({ resumes: true });
  } else if (!run.hasStarted && how.resumes) {
    notify("start", `Your last work did not open: ${why}`);
    start({});
  } else {
    find("ended-why", HTMLElement).textContent = status === 0 ? "" : why;
    ended.showModal();
  }
}

/** The commands leave the address, so that a reload goes on from the reader's own work. */
function followAddress() {
  const fragment = location.hash.slice(1);
  history.replaceState(null, "", location.href.replace(/#.*/s, ""));
  dismiss("start");
  try {
    if (fragment !== "") {
      return start(filesOfLink(fragment));
    }
  } catch {
    notify("start", "The link did not open, because it is damaged or has been cut short.");
  }
  return program === null ? start({ resumes: true }) : undefined;
}

/** @param {File[]} files */
async function openFiles(files) {
  if (program === null) {
    await start({ resumes: true });
  }
  const run = program;
  if (run !== null) {
    isInUse = true;
    await open(files, run, (path, bytes) => {
      run.disk.write(path, bytes);
      if (shared.has(path)) {
        shared.put(path, bytes);
      }
    });
  }
}

function listen() {
  const picker = find("picker", HTMLInputElement);
  find("open", HTMLElement).onclick = () => picker.click();
  picker.onchange = () => {
    openFiles([...(picker.files ?? [])]);
    picker.value = ""; // or picking the same file again would do nothing
  };
  window.ondragover = () => false;
  window.ondrop = (event) => {
    event.preventDefault();
    openFiles([...(event.dataTransfer?.files ?? [])]);
  };

  find("copy-link", HTMLElement).onclick = () => program?.hasStarted && copyLink(program);
  find("go-on", HTMLElement).onclick = () => start({ resumes: true });
  find("afresh", HTMLElement).onclick = () => start({});
  ended.oncancel = () => start({ resumes: true });
  window.onhashchange = followAddress;
  window.onpagehide = keepWork;
  document.onvisibilitychange = keepWork;

  const { terminal } = screen;
  terminal.onData(type);
  terminal.onResize(() => program?.resize());
  // A screen reader can follow the line shell, but not the explorer's pictures.
  terminal.onWriteParsed(() => (terminal.options.screenReaderMode = !screen.showsExplorer()));
}

/** @param {string} text */
function type(text) {
  dismiss("file");
  dismiss("link");
  isInUse = true;
  program?.type(text);
}

async function main() {
  [code] = await Promise.all([
    unpack("wasm")
      .arrayBuffer()
      .then((bytes) => WebAssembly.compile(bytes)),
    loadFonts(),
  ]);
  screen = new Screen();
  touch = new Touch(screen, type);
  setUpHelp(() => screen.terminal.focus());
  listen();
  if (wantsShell) {
    Object.assign(find("other-front", HTMLAnchorElement), {
      search: "",
      textContent: "Back to the explorer",
    });
  }
  window.gammawalk = {
    screen: (withHistory = false) => screen.text(withHistory),
    size: () => screen.size(),
    isIdle: () => program !== null && program.isWaiting && screen.isUpToDate(),
  };
  await followAddress();
}

main().catch((error) => {
  find("too-old", HTMLElement).hidden = false;
  throw error;
});
