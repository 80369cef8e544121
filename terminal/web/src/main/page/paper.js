// The paper, the ball and its sound.

import { element, made } from "./elements.js";

const platen = element("platen");
const sheet = element("sheet");
let following = true;
let drawing = 0;

/** @param {string} text @param {string} underlined columns @param {number} [caret] */
function pieces(text, underlined, caret = -1) {
  const marks = underlined.split(" ").filter(Boolean).map(Number);
  const cuts = [0, ...marks, ...marks.map((column) => column + 1), ...(caret < 0 ? [] : [caret])];
  const starts = [...new Set(cuts)].sort((a, b) => a - b);
  return starts.flatMap((start, i) => {
    const piece = text.padEnd(caret).slice(start, starts[i + 1]);
    return [
      ...(start === caret ? [Object.assign(made("span", ""), { id: "caret" })] : []),
      marks.includes(start) ? made("u", piece) : piece,
    ];
  });
}

/** Keeps the carrier in sight, unless the reader has scrolled back, and puts the ball under it. */
export function follow() {
  drawing ||= requestAnimationFrame(() => {
    drawing = 0;
    if (following) platen.scrollTop = platen.scrollHeight;
    const left = element("caret")?.getBoundingClientRect().left ?? 0;
    element("ball").style.translate = `${left - platen.getBoundingClientRect().left}px`;
  });
}

let lastTop = 0;
platen.onscroll = () => {
  const atEnd = platen.scrollHeight - platen.scrollTop - platen.clientHeight < 30;
  following = atEnd || (following && platen.scrollTop >= lastTop);
  lastTop = platen.scrollTop;
};

export function returnToCarrier() {
  following = true;
  platen.scrollLeft = 0;
  follow();
}

export function tearOff() {
  sheet.replaceChildren();
  returnToCarrier();
}

/** @param {string} text @param {string} underlined @param {string} kind typed or reply */
export function line(text, underlined, kind) {
  sheet.appendChild(made("div", "", `line ${kind}`)).append(...pieces(text, underlined));
  follow();
}

/** @param {string} text @param {string} underlined @param {string} kind @param {string} column */
export function carrier(text, underlined, kind, column) {
  element("current").className = `line ${kind}`;
  element("current").replaceChildren(...pieces(text, underlined, Number(column)));
  follow();
}

/** @param {string} text */
export function note(text) {
  sheet.appendChild(made("div", "", "margin")).append(made("p", text, "note"));
  follow();
}

/** How many characters fit across the paper. */
export function columns() {
  const ruler = sheet.appendChild(made("span", "0".repeat(100), "line"));
  const pitch = ruler.getBoundingClientRect().width / 100;
  ruler.remove();
  return Math.max(30, Math.floor(sheet.clientWidth / pitch));
}

/** @type {AudioContext | undefined} */
let audio;

/** A browser lets sound begin only at a click or a key. */
export function wakeSound() {
  audio ??= new AudioContext();
  audio.resume();
}

/** @param {Float32Array<ArrayBuffer>} samples @param {number} rate @param {number} delay */
export function sound(samples, rate, delay) {
  if (audio?.state !== "running") return;
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: rate });
  buffer.copyToChannel(samples, 0);
  const source = new AudioBufferSourceNode(audio, { buffer });
  source.connect(audio.destination);
  source.start(audio.currentTime + Math.max(0, delay));
}
