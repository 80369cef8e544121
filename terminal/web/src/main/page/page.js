// The page. The typewriter, the session and the shows are in the worker; this draws what it says.

import { ask, describe, download, element, made, report } from "./elements.js";
import * as keys from "./keys.js";
import * as paper from "./paper.js";
import * as sittings from "./sittings.js";

/** How long the worker has to hear ATTN, before it is replaced. */
const PATIENCE_MILLIS = 1500;
const TOO_OLD =
  "sp1 needs WebAssembly with garbage collection, which came in Chrome 119, Firefox 120 and Safari 18.2.";

/** @type {Worker | undefined} */
let worker;
let log = "";
/** The log that the worker is replaying, until it has handed that back. @type {string | undefined} */
let replaying;
let deadline = 0;
let warning = "";

/** The files that have been opened or saved, which a new worker is given too. */
const files = new Map();

/** @param {string[]} message */
const send = (...message) => worker?.postMessage(message);
/** @param {string} text */
const remark = (text) => (element("remarks").textContent = text);
const isHeard = () => element("sound").ariaPressed === "true";

/** What each kind of message from the worker does. @type {Record<string, (...fields: any[]) => void>} */
const HANDLERS = {
  line: paper.line,
  carrier: paper.carrier,
  note: paper.note,
  sound: paper.sound,
  loading(count, total) {
    if (count <= total) Object.assign(element("progress"), { value: count, max: total });
    remark(`Loading: ${(count / 1e6).toFixed(1)} MB`);
  },
  loaded: () => (element("progress").hidden = true),
  unloaded: (cause) => report("The program could not be loaded", cause),
  unsupported: () => report("This browser is too old", TOO_OLD),
  status(gauges, place, ...remarks) {
    if (gauges) element("gauges").textContent = gauges;
    element("place").textContent = place;
    element("show").hidden = !place;
    remark([...remarks, warning].join("\n").trim());
  },
  log(text) {
    log += text;
    replaying = undefined;
    warning = sittings.keep(log) ? "" : "This browser cannot keep the sitting. Use Save.";
  },
  pong: () => clearTimeout(deadline),
  crashed: (cause) => recover(`The program failed (${cause}), and was started again.`),
  ended: () => start(log, "There is nothing to quit here: close the tab, and the sitting is kept."),
  refused(cause) {
    start(sittings.latest() ?? "");
    report("That cannot be opened", cause);
  },
  download(name, text) {
    files.set(name, text);
    download(name, text);
  },
  chart: (text) => (element("chart").textContent = text),
  tube: () => (element("tube").hidden = false),
  picture(svg, formula) {
    const src = svg ? `data:image/svg+xml,${encodeURIComponent(svg)}` : "data:,";
    Object.assign(element("picture"), { src, alt: formula, hidden: !svg });
    element("replacement").value = "";
  },
  pen(prompt, bounds) {
    const [left, top, width, height] = bounds
      .split(" ")
      .map((/** @type {string} */ it) => `${100 * +it}%`);
    element("prompt").textContent = prompt;
    element("halo").hidden = element("pen").hidden = !bounds;
    if (bounds && matchMedia("(pointer: fine)").matches) element("replacement").focus();
    Object.assign(element("halo").style, { left, top, width, height });
  },
};

function newWorker() {
  const fresh = new Worker("worker.js", { type: "module" });
  files.forEach((text, name) => fresh.postMessage(["file", name, text]));
  return fresh;
}

/** Starts a new worker, which replays a log and goes on from it. @param {string} earlier */
function start(earlier, notice = "") {
  worker?.terminate();
  clearTimeout(deadline);
  sittings.begin();
  paper.tearOff();
  element("tube").hidden = true;
  [log, replaying] = ["", earlier];
  const started = newWorker();
  started.onmessage = ({ data: [kind, ...fields] }) =>
    started === worker && HANDLERS[kind](...fields);
  started.onerror = ({ message }) =>
    started === worker &&
    (message ? HANDLERS.crashed(message) : HANDLERS.unloaded("worker.js did not load."));
  worker = started;
  send("start", earlier, notice);
  if (element("gauges").textContent.includes("INSTANT")) send("key", "SPEED");
  send("columns", String(paper.columns()));
  send("sound", isHeard() ? "on" : "");
}

/** The log has every finished line. If it is the replay that was stopped, it is not tried again. @param {string} notice */
function recover(notice) {
  if (replaying === undefined) start(log, notice);
  else if (replaying) start("", "The replay was stopped. That sitting is kept under Open.");
  else report("The program could not start", notice);
}

function attention() {
  if (replaying) return recover("");
  send("key", "ATTENTION");
  if (replaying !== undefined) return;
  send("ping");
  clearTimeout(deadline);
  deadline = setTimeout(recover, PATIENCE_MILLIS, "ATTN: the work was stopped by starting again.");
}

async function offerBeginnings() {
  const choice = await ask("welcome");
  if (!choice) return;
  if (sittings.typedLines(replaying ?? log).length > 0) start("");
  if (choice !== "blank") send("show", choice);
}

async function open() {
  const earlier = sittings.kept();
  element("sittings").replaceChildren(
    ...earlier.map((sitting, i) => {
      const button = made(
        "button",
        sittings.typedLines(sitting.log).slice(-3).join("   ").slice(0, 120),
      );
      button.prepend(made("b", new Date(sitting.time).toLocaleString()));
      return Object.assign(button, { value: i });
    }),
  );
  const choice = await ask("opening");
  const file = element("file").files[0];
  if (earlier[choice]) return start(earlier[choice].log);
  if (!choice) return;
  if (!file) return remark("No file was chosen.");
  const text = await file.text();
  files.set(file.name, text);
  send("file", file.name, text);
  if (choice === "resume") start(text);
  else if (choice === "read") send("command", `)read ${file.name}`);
  else check(file.name, text);
}

/** A worker of its own does it, so closing the report stops it. @param {string} name @param {string} text */
async function check(name, text) {
  const checker = newWorker();
  checker.onmessage = ({ data: [kind, replies, differing, diff] }) => {
    if (kind === "checked")
      describe(`${replies} replies: ${replies - differing} match, ${differing} differ`, diff);
    if (kind === "crashed" || kind === "unloaded") describe("The check failed", replies);
  };
  checker.postMessage(["check", name, text]);
  await report(`Checking ${name}`, "");
  checker.terminate();
}

async function share() {
  const link = `${location.href.split("#")[0]}#lines=${encodeURIComponent(sittings.typedLines(log).join("\n"))}`;
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  report(isCopied ? "This link has been copied" : "Copy this link", link);
}

/** Shows the lines of a shared link, if this is one, and runs them only if asked to. */
async function offerShared() {
  const lines = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("lines");
  if (!lines) return false;
  element("shared-lines").textContent = lines;
  const choice = await ask("shared");
  history.replaceState(null, "", location.href.split("#")[0]);
  if (choice === "run") {
    start("");
    send("text", `${lines}\n`);
  }
  return choice === "run";
}

keys.listen((kind, text) => {
  if (isHeard()) paper.wakeSound();
  paper.returnToCarrier();
  send(kind, text);
}, attention);

const BUTTONS = {
  new: offerBeginnings,
  open,
  share,
  attention,
  save: () => download("sitting.txt", replaying ?? log),
  display: () => send("command", ")display"),
  shut: () => (element("tube").hidden = true),
  help() {
    send("chart");
    ask("helping");
  },
  sound() {
    element("sound").ariaPressed = String(!isHeard());
    paper.wakeSound();
    send("sound", isHeard() ? "on" : "");
  },
};
for (const [id, action] of Object.entries(BUTTONS)) {
  element(id).onclick = () => {
    element("keyboard").focus();
    action();
  };
}

element("picture").onclick = (/** @type {MouseEvent} */ event) => {
  const { clientWidth, clientHeight } = element("picture");
  send("point", String(event.offsetX / clientWidth), String(event.offsetY / clientHeight));
};
element("pen").onsubmit = (/** @type {any} */ event) => {
  event.preventDefault();
  send("pen", event.submitter.value, element("replacement").value);
  element("keyboard").focus();
};
// A picture shrinks to fit the tube, but to no less than a quarter.
element("picture").onload = (/** @type {any} */ { target }) =>
  (target.style.maxHeight = `max(100cqh, ${target.naturalHeight / 4}px)`);
new ResizeObserver(() => {
  send("columns", String(paper.columns()));
  paper.follow();
}).observe(element("platen"));
onhashchange = offerShared;

if (typeof WebAssembly === "undefined") {
  HANDLERS.unsupported();
} else if (location.protocol === "file:") {
  report(
    "This page must be served",
    "A browser starts no worker from a file. Use ./sp1 web, or any static host.",
  );
} else {
  const earlier = sittings.latest();
  start(earlier ?? "");
  element("keyboard").focus();
  if (!(await offerShared()) && earlier === undefined) offerBeginnings();
}
