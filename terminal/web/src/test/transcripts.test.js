// Replays every transcript and page of the manual that speaks SCRATCHPAD, in the page's worker.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { browser, origin } from "./browser.js";

const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

const files = ["transcripts", "docs"]
  .flatMap((top) => readdirSync(ROOT + top, { recursive: true }).map((name) => `${top}/${name}`))
  .filter(
    (name) => !/^transcripts\/(src|target)\/|\.png$/.test(name) && statSync(ROOT + name).isFile(),
  )
  .sort()
  .map((name) => [name, readFileSync(ROOT + name, "utf8")]);

const page = await browser.newPage();
await page.goto(`${origin}/sp1/ball.svg`);
await page.evaluate((files) => {
  globalThis.worker = new Worker("worker.js", { type: "module" });
  files.forEach((file) => globalThis.worker.postMessage(["file", ...file]));
}, files);

const check = (file) =>
  page.evaluate(
    (file) =>
      new Promise((done, fail) => {
        globalThis.worker.onmessage = ({ data: [kind, ...fields] }) => {
          if (kind === "checked") done(fields);
          if (["crashed", "unloaded", "unsupported"].includes(kind)) fail(new Error(fields[0]));
        };
        globalThis.worker.postMessage(["check", ...file]);
      }),
    file,
  );

let total = 0;
for (const [name, text] of files.filter(([name]) => /\.(txt|md)$/.test(name))) {
  test(name, { timeout: 120_000 }, async () => {
    const [replies, , diff] = await check([name, text]);
    total += Number(replies);
    assert.equal(diff, "");
  });
}

test("the replies were many", (context) => {
  context.diagnostic(`${total} replies`);
  assert.ok(total > 1000);
});
