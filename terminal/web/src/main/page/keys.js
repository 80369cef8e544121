// Passes keys on. The line is edited in the worker, so the text area only catches what is typed.

import { element, made } from "./elements.js";

/** @type {Record<string, string>} */
const KEYS = {
  Enter: "RETURN",
  Backspace: "BACKSPACE",
  Delete: "DELETE",
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  Home: "HOME",
  End: "END",
  Tab: "COMPLETE",
  F2: "SPEED",
  "Ctrl-u": "ERASE_LINE",
  "Ctrl-Backspace": "ERASE_WORD",
  "Ctrl-ArrowLeft": "WORD_LEFT",
  "Ctrl-ArrowRight": "WORD_RIGHT",
};

/** What a phone's keyboard keeps on its further pages. */
const HIDDEN_ON_PHONES = "()=+-*/<>,;'&_¬|";

/** Stands in the text area, since a phone reports no backspace in an empty one. */
const PADDING = " ".repeat(200);

/** @param {(kind: string, text: string) => void} send @param {() => void} attention */
export function listen(send, attention) {
  const area = element("keyboard");
  let seen = "";
  function reset() {
    area.value = seen = PADDING;
    area.setSelectionRange(seen.length, seen.length);
  }
  area.onfocus = reset;

  // A phone's keyboard rewrites whole words, so only the difference can be trusted.
  area.oninput = (/** @type {InputEvent} */ event) => {
    let same = 0;
    while (same < seen.length && seen[same] === area.value[same]) same++;
    for (let i = same; i < seen.length; i++) send("key", "BACKSPACE");
    send("text", area.value.slice(same));
    seen = area.value;
    if (!event.isComposing) reset();
  };

  /** @param {string} kind @param {string} text */
  function press(kind, text) {
    send(kind, text);
    reset();
  }

  area.onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const key = KEYS[(event.ctrlKey ? "Ctrl-" : "") + event.key];
    const leaves = key === "COMPLETE" && (event.shiftKey || !element("current").textContent.trim());
    if (event.key === "PageUp" || event.key === "PageDown") {
      element("platen").scrollBy(
        0,
        (event.key === "PageUp" ? -0.8 : 0.8) * element("platen").clientHeight,
      );
      event.preventDefault();
    } else if (key && !leaves && !event.isComposing && !event.altKey && !event.metaKey) {
      press("key", key);
      event.preventDefault();
    }
  };

  document.onkeydown = (event) => {
    if (document.querySelector("dialog[open]")) return;
    const isBreak = event.ctrlKey && event.key === "c" && !String(getSelection());
    if (event.key === "Escape" || isBreak) {
      attention();
    } else if (event.key === "F1") {
      event.preventDefault();
      element("help").click();
    } else if (event.key.length === 1 && !event.ctrlKey && !event.metaKey) {
      // A character goes to the paper from anywhere, but a blank also presses a button.
      const keepers = event.key === " " ? "input, button" : "input";
      if (!document.activeElement?.matches(keepers)) area.focus();
    }
  };
  element("platen").onclick = () => String(getSelection()) || area.focus({ preventScroll: true });

  for (const character of HIDDEN_ON_PHONES) {
    element("extra").appendChild(made("button", character)).dataset.text = character;
  }
  for (const button of document.querySelectorAll("footer button")) {
    const { key, text } = /** @type {HTMLElement} */ (button).dataset;
    // The focus stays in the text area, or a phone would put its keyboard away.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    if (key || text)
      button.addEventListener("click", () => press(key ? "key" : "text", key ?? text ?? ""));
  }
}
