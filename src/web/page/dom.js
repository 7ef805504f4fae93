// Finding and making elements, and notices. Text is only ever added as text, never as HTML.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) {
    throw new Error(`the page has no element ${id} of the right kind`);
  }
  return element;
}

/**
 * @template {"a" | "b" | "button" | "div" | "input" | "nav" | "p"} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * Shows a notice over the screen, in the place of any other on its topic.
 * @param {"storage" | "file" | "link" | "start"} topic
 * @param {(Node | string)[]} content
 */
export function notify(topic, ...content) {
  const close = make("button", { onclick: () => dismiss(topic) }, "Close");
  dismiss(topic);
  find("notices", HTMLElement).append(
    make("div", { id: `notice-${topic}` }, make("p", {}, ...content), close),
  );
}

/** @param {string} topic */
export function dismiss(topic) {
  document.getElementById(`notice-${topic}`)?.remove();
}
