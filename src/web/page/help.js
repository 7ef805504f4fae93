// The menu of a small window, and the documents that open over the screen.
import { find, make } from "./dom.js";
import { unpack } from "./packed.js";

/** @param {() => void} focusScreen */
export function setUpHelp(focusScreen) {
  const tools = find("tools", HTMLElement);
  const menu = find("menu", HTMLElement);
  const reader = find("reader", HTMLDialogElement);
  const text = find("reader-text", HTMLElement);

  tools.addEventListener("click", ({ target }) => {
    const opens = target === menu && menu.ariaExpanded !== "true";
    menu.setAttribute("aria-expanded", String(opens));
    if (target instanceof HTMLButtonElement && target !== menu) {
      focusScreen();
    }
  });

  for (const link of tools.querySelectorAll("a[data-document]")) {
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      // This is the only HTML that the page inserts, and the build has made it.
      text.innerHTML = await unpack(link.getAttribute("data-document") ?? "").text();
      const contents = [...text.querySelectorAll("h1[id]")].map(({ id, textContent }) =>
        make("a", { href: `#${id}` }, textContent),
      );
      text.prepend(make("nav", {}, ...contents));
      reader.showModal();
      text.scrollTop = 0;
      text.focus();
    });
  }

  // A link within a manual must not change the address, where it would be taken for commands.
  text.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[href^='#']") : null;
    if (link !== null) {
      event.preventDefault();
      text
        .querySelector(`#${CSS.escape(link.getAttribute("href")?.slice(1) ?? "")}`)
        ?.scrollIntoView();
    }
  });
  // The close event comes a frame later, and a key pressed before it would be lost.
  find("reader-close", HTMLElement).onclick = () => {
    reader.close();
    focusScreen();
  };
  reader.onclose = focusScreen;
}
