// Keeps the log. A tab has its own in session storage, which outlasts a reload. A copy goes to
// local storage under a key that no other tab writes, so no tab can overwrite another's work.

const PREFIX = `sp1 ${location.pathname.replace(/index\.html$/, "")} `;
const KEPT = 20;

/** @typedef {{key: string, time: number, log: string}} Sitting */

let key = "";

/** What the storage gives, or else the fallback: a browser may forbid it, or have it full.
 * @template T @param {() => T} work @param {T} fallback */
function ifAllowed(work, fallback) {
  try {
    return work();
  } catch {
    return fallback;
  }
}

/** The newest first. @returns {Sitting[]} */
export function kept() {
  return ifAllowed(
    () =>
      Object.keys(localStorage)
        .filter((name) => name.startsWith(PREFIX))
        .map((name) => ({ key: name, ...JSON.parse(localStorage[name]) }))
        .sort((a, b) => b.time - a.time),
    [],
  );
}

/** This tab's log, or else the latest; undefined on a first visit. */
export const latest = () => ifAllowed(() => sessionStorage.getItem(PREFIX), null) ?? kept()[0]?.log;

/** @param {string} log */
export const typedLines = (log) => [...log.matchAll(/^>>> ?(.*)/gm)].map((found) => found[1]);

/** What is kept from now on is a new sitting. */
export function begin() {
  key = "";
}

/** Whether the log could be kept. One that it goes on from need not be kept too. @param {string} log */
export function keep(log) {
  return ifAllowed(() => {
    sessionStorage.setItem(PREFIX, log);
    if (typedLines(log).length === 0) return true;
    const isFirst = !key;
    key ||= PREFIX + Date.now() + Math.random();
    localStorage.setItem(key, JSON.stringify({ time: Date.now(), log }));
    if (isFirst) {
      const others = kept().filter((other) => other.key !== key);
      const distinct = others.filter((other) => !log.startsWith(other.log)).slice(0, KEPT - 1);
      others
        .filter((other) => !distinct.includes(other))
        .forEach((old) => localStorage.removeItem(old.key));
    }
    return true;
  }, false);
}
