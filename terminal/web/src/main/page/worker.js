// The worker: it loads the compiled Java, and lends it the stacks and pauses of BrowserPlatform.

// @ts-expect-error The build copies TeaVM's loader here.
import { load } from "./teavm.js";

const TICK_MILLIS = 16;

/** WebAssembly's JavaScript promise integration (JSPI), which not every browser has. @type {any} */
const jspi = WebAssembly;
const canSuspend = "Suspending" in jspi;

/** @type {any} */
let engine;

/** How a run ended, in BrowserPlatform's numbers. */
const [RETURNED, OVERFLOWED, TRAPPED] = [0, 1, 2];

/** An overflow is a RangeError, or in Firefox an InternalError. @param {any} error */
function endingBy(error) {
  if (error instanceof RangeError || error?.name === "InternalError") return OVERFLOWED;
  if (error instanceof WebAssembly.RuntimeError) return TRAPPED;
  throw error;
}

function runHere() {
  try {
    engine.instance.exports.runPending();
    return RETURNED;
  } catch (error) {
    return endingBy(error);
  }
}

/** Calls an export on a stack of its own, once the caller's has been left. @param {string} name */
async function onNewStack(name) {
  await null;
  const run = engine.instance.exports[name];
  await (canSuspend ? jspi.promising(run) : run)();
}

/** Firefox, which alone has an InternalError, slows down as the square of the number of stacks. */
const MOST_STACKS = "InternalError" in globalThis ? 50 : Infinity;
let stacks = 0;

async function runAside() {
  if (stacks >= MOST_STACKS) return OVERFLOWED;
  stacks++;
  const ending = await onNewStack("runPending").then(() => RETURNED, endingBy);
  stacks--;
  return ending;
}

/** A timer's least delay would waste a tenth of the time, so a mere pause is a message. */
const channel = new MessageChannel();

/** @param {number} millis */
function sleep(millis) {
  return new Promise((wake) => {
    if (millis > 0) {
      setTimeout(wake, millis);
    } else {
      channel.port1.onmessage = wake;
      channel.port2.postMessage(0);
    }
  });
}

/** @param {unknown} error */
const crash = (error) => postMessage(["crashed", String(error)]);

let jobs = Promise.resolve();
const imports = {
  canSuspend: () => canSuspend,
  schedule() {
    jobs = jobs
      .then(() => onNewStack("runJob"))
      .then(engine.exports.advance)
      .catch(crash);
  },
  runHere,
  runAside: canSuspend ? new jspi.Suspending(runAside) : runHere,
  sleep: canSuspend ? new jspi.Suspending(sleep) : () => engine.exports.advance(),
};

/** The module's bytes. The page is told how many have come. */
async function download() {
  const response = await fetch("sp1.wasm");
  if (!response.ok || !response.body) throw new Error(`sp1.wasm: ${response.status}`);
  let count = 0;
  const counter = new TransformStream({
    transform(chunk, onward) {
      count += chunk.length;
      postMessage(["loading", count, Number(response.headers.get("Content-Length"))]);
      onward.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

const loaded = download().then(async (bytes) => {
  engine = await load(bytes, {
    installImports: (/** @type {object} */ all) => Object.assign(all, { sp1: imports }),
  });
  setInterval(engine.exports.advance, TICK_MILLIS);
  postMessage(["loaded"]);
});
loaded.catch((error) =>
  postMessage([error instanceof WebAssembly.CompileError ? "unsupported" : "unloaded", `${error}`]),
);

onmessage = async ({ data: [kind, first = "", second = ""] }) => {
  await loaded;
  try {
    if (kind === "ping") postMessage(["pong"]);
    else engine.exports.receive(kind, first, second);
  } catch (error) {
    crash(error);
  }
};
