// The types of what the page shares with emscripten and with its tests.

/** Cells of the screen that stand for a key. Only those of the key bar have a meaning. */
interface ShownKey {
  x: number;
  y: number;
  width: number;
  name: string;
  meaning: string;
}

/** The other side of browser.h. */
interface Host {
  sleep(milliseconds: number, wake: () => void): void;
  hasInput(): boolean;
  size(): { columns: number; rows: number };
  setModes(addsReturns: boolean, readsKeys: boolean): void;
  forgetKeys(): void;
  showKey(key: ShownKey): void;
  takeLink(commands: string, lessonFile: string): void;
}

type Transfer = (stream: unknown, memory: Int8Array, offset: number, length: number) => number;

/** The part of emscripten's file system in memory that the page uses. */
interface Files {
  chdir(path: string): void;
  getStream(descriptor: number): { stream_ops: { read: Transfer; write: Transfer } };
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  lstat(path: string): { mode: number; ino: number; size: number; mtime: Date };
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  readFile(path: string): Uint8Array<ArrayBuffer>;
  unlink(path: string): void;
  writeFile(path: string, bytes: Uint8Array): void;
}

interface Runtime {
  FS: Files;
  ENV: Record<string, string>;
  allocateUTF8(text: string): number;
  UTF8ToString(address: number): string;
  /** The C functions that are exported. */
  [name: `_${string}`]: (...values: number[]) => number;
}

declare module "gammawalk-runtime" {
  export default function createRuntime(settings: {
    host: Host;
    preRun: (runtime: Runtime) => void;
    onExit: (status: number) => void;
    instantiateWasm: (
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ) => object;
  }): Promise<Runtime>;
}

// Emscripten defines these for imports.js.
declare function mergeInto(library: object, functions: object): void;
declare function UTF8ToString(address: number): string;
declare const LibraryManager: { library: object };
declare const Asyncify: { handleSleep(start: (wake: () => void) => void): void };
declare const Module: { host: Host };

interface Window {
  gammawalk: {
    /** The text of the screen, with what has scrolled off it if asked. Wrapped lines are joined. */
    screen(withHistory?: boolean): string;
    size(): { columns: number; rows: number };
    /** Whether the program has taken every key, and the screen shows all that it has written. */
    isIdle(): boolean;
  };
}
