// The page's elements. All text goes into them as text, and never as markup.

/** @param {string} id @returns {any} */
export const element = (id) => document.getElementById(id);

/** @param {string} tag @param {string} text */
export function made(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Shows a dialog, and gives the value of the button that closed it. @param {string} id */
export function ask(id) {
  const dialog = element(id);
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  return new Promise((answer) => {
    dialog.onclose = () => {
      element("keyboard").focus();
      answer(dialog.returnValue);
    };
  });
}

/** @param {string} title @param {string} text */
export function describe(title, text) {
  element("report-title").textContent = title;
  Object.assign(element("report-text"), { textContent: text, hidden: !text });
}

/** @param {string} title @param {string} text */
export function report(title, text) {
  describe(title, text);
  return ask("report");
}

/** @param {string} name @param {string} text */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
