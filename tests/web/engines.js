// Starting Debian's three browsers. Each gives a function that sends it WebDriver commands.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

/** Only a broken page or browser takes this long, however busy the machine is. */
const PATIENCE_MS = Number(process.env.GAMMAWALK_PATIENCE_MS ?? 120000);

/** For each command: its name in Marionette, and its method and path over HTTP. */
const COMMANDS = {
  navigate: ["Navigate", "POST", "url"],
  reload: ["Refresh", "POST", "refresh"],
  execute: ["ExecuteScript", "POST", "execute/sync"],
  perform: ["PerformActions", "POST", "actions"],
  newTab: ["NewWindow", "POST", "window/new"],
  currentTab: ["GetWindowHandle", "GET", "window"],
  switchTab: ["SwitchToWindow", "POST", "window"],
  closeTab: ["CloseWindow", "DELETE", "window"],
  resize: ["SetWindowRect", "POST", "window/rect"],
  sendKeys: ["ElementSendKeys", "POST", "element/{id}/value"],
  screenshot: ["TakeScreenshot", "GET", "screenshot"],
  devTools: ["", "POST", "goog/cdp/execute"],
};

/** @typedef {(command: keyof COMMANDS, body?: Record<string, unknown>) => Promise<any>} Send */
/** @typedef {{ send: Send, stop: () => Promise<void> }} Engine */

/**
 * Tries until the attempt gives something other than false, null or undefined.
 * @template T
 * @param {() => Promise<T> | T} attempt
 * @param {() => Promise<string> | string} complaint for when it never does
 */
export async function eventually(attempt, complaint) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(10)) {
    const result = await attempt();
    if (result !== false && result !== null && result !== undefined) {
      return /** @type {Exclude<NonNullable<Awaited<T>>, false>} */ (result);
    }
  }
  throw new Error(await complaint());
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * Starts a program in a process group of its own, and connects once it listens on the port.
 * @param {string[]} command
 * @param {number} port
 * @param {string} folder its home
 */
async function launch([program, ...words], port, folder) {
  const env = { ...process.env, HOME: folder, TMPDIR: folder, XDG_RUNTIME_DIR: folder };
  const child = spawn(program, words, { detached: true, stdio: "ignore", env });
  await once(child, "spawn");
  const ended = once(child, "exit");
  const kill = () => {
    try {
      process.kill(-Number(child.pid), "SIGTERM");
    } catch {
      // It has ended already.
    }
  };
  process.on("exit", kill);
  const socket = await eventually(
    () => {
      const socket = connect(port, "127.0.0.1");
      return once(socket, "connect").then(
        () => socket,
        () => null,
      );
    },
    () => `${program} did not start`,
  );
  const stop = async () => {
    socket.destroy();
    kill();
    process.off("exit", kill);
    await ended;
  };
  return { socket, stop };
}

/**
 * @param {(port: number) => string[]} command of the driver
 * @param {object} capabilities
 * @param {string} folder
 * @returns {Promise<Engine>}
 */
async function overHttp(command, capabilities, folder) {
  const port = await freePort();
  const { socket, stop } = await launch(command(port), port, folder);
  socket.destroy();
  /** @type {(method: string, path: string, body: object) => Promise<any>} */
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: method === "POST" ? JSON.stringify(body) : undefined,
    });
    const { value } = await response.json();
    if (!response.ok) {
      throw new Error(`${path}: ${value.error}: ${value.message}`);
    }
    return value;
  };
  const { sessionId } = await request("POST", "session", {
    capabilities: { alwaysMatch: capabilities },
  });
  return {
    send: (name, body = {}) => {
      const [, method, path] = COMMANDS[name];
      return request(method, `session/${sessionId}/${path.replace("{id}", String(body.id))}`, body);
    },
    stop: () => request("DELETE", `session/${sessionId}`, {}).finally(stop),
  };
}

/** @param {string} folder */
function chromium(folder) {
  const args = [
    "--headless",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-component-update",
    `--user-data-dir=${folder}/profile`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // it will not start as root otherwise
  ];
  const prefs = {
    "download.default_directory": `${folder}/downloads`,
    "profile.default_content_setting_values.automatic_downloads": 1,
  };
  return overHttp(
    (port) => ["chromedriver", `--port=${port}`],
    { "goog:chromeOptions": { args, prefs } },
    folder,
  );
}

/**
 * It has no headless mode, so it gets a display in memory.
 * @param {string} folder
 */
function webkit(folder) {
  const display = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1200x24"];
  const command = (/** @type {number} */ port) => [
    ...display,
    "env",
    "WEBKIT_DISABLE_COMPOSITING_MODE=1",
    "WebKitWebDriver",
    `--port=${port}`,
  ];
  return overHttp(command, {}, folder);
}

/**
 * Debian has no geckodriver, so this speaks Marionette. A message has the form LENGTH:JSON.
 * @param {string} folder
 * @returns {Promise<Engine>}
 */
async function firefox(folder) {
  const port = await freePort();
  const preferences = {
    "marionette.port": port,
    "browser.download.folderList": 2,
    "browser.download.dir": `${folder}/downloads`,
    "browser.download.alwaysOpenPanel": false,
  };
  mkdirSync(`${folder}/profile`);
  writeFileSync(
    `${folder}/profile/user.js`,
    Object.entries(preferences)
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
      .join(""),
  );
  const command = ["firefox-esr", "--headless", "--marionette", "--profile", `${folder}/profile`];
  const { socket, stop } = await launch(command, port, folder);

  const chunks = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  const receive = async () => {
    for (;;) {
      const colon = unread.indexOf(":");
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (colon > 0 && unread.length >= end) {
        const message = JSON.parse(unread.subarray(colon + 1, end).toString());
        unread = unread.subarray(end);
        return message;
      }
      unread = Buffer.concat([unread, (await chunks.next()).value]);
    }
  };
  let count = 0;
  /** @type {(name: string, body: object) => Promise<any>} */
  const request = async (name, body) => {
    const text = JSON.stringify([0, ++count, `WebDriver:${name}`, body]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await receive();
    if (error !== null) {
      throw new Error(`${name}: ${error.error}: ${error.message}`);
    }
    return result !== null && "value" in result ? result.value : result;
  };
  await receive(); // its greeting
  await request("NewSession", {});
  return { send: (name, body = {}) => request(COMMANDS[name][0], body), stop };
}

export const ENGINES = { chromium, firefox, webkit };
