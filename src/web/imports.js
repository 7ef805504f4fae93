// The functions of browser.h, as a library for emscripten's linker.

mergeInto(LibraryManager.library, {
  gw_browser_sleep: function (/** @type {number} */ milliseconds) {
    Asyncify.handleSleep((wake) => Module.host.sleep(milliseconds, wake));
  },
  gw_browser_has_input: function () {
    return Module.host.hasInput();
  },
  gw_browser_columns: function () {
    return Module.host.size().columns;
  },
  gw_browser_rows: function () {
    return Module.host.size().rows;
  },
  /** @type {(addsReturns: number, readsKeys: number) => void} */
  gw_browser_set_modes: function (addsReturns, readsKeys) {
    Module.host.setModes(addsReturns !== 0, readsKeys !== 0);
  },
  gw_browser_forget_keys: function () {
    Module.host.forgetKeys();
  },
  /** @type {(x: number, y: number, width: number, name: number, meaning: number) => void} */
  gw_browser_show_key: function (x, y, width, name, meaning) {
    Module.host.showKey({ x, y, width, name: UTF8ToString(name), meaning: UTF8ToString(meaning) });
  },
  /** @type {(commands: number, lessonFile: number) => void} */
  gw_browser_take_link: function (commands, lessonFile) {
    Module.host.takeLink(UTF8ToString(commands), UTF8ToString(lessonFile));
  },
});
