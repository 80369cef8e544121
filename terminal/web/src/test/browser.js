// Serves the built site under a path of its own, and opens it in headless Chromium.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";

const SITE = new URL("../../target/site/", import.meta.url);
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Under /old/ the worker finds no JSPI, as in an older browser. */
const server = createServer(async (request, response) => {
  const [, folder, name] = request.url.split("/");
  const file = name || "index.html";
  const body = await readFile(new URL(file, SITE)).catch(() => null);
  response.writeHead(body ? 200 : 404, {
    "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
  });
  response.end(
    folder === "old" && file === "worker.js" ? `delete WebAssembly.Suspending;${body}` : body,
  );
});
await once(server.listen(0, "127.0.0.1"), "listening");

export const origin = `http://127.0.0.1:${server.address().port}`;
export const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});

after(async () => {
  await browser.close();
  server.close();
});
