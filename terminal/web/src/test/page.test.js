// Drives the page as a visitor does.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { browser, origin } from "./browser.js";

const LOOP = "1.1 go 1";

/** A visitor with empty storage. Any request to another place fails the test. */
async function visitor(context, options = {}) {
  const person = await browser.newContext(options);
  person.setDefaultTimeout(30_000);
  person.on("request", (request) =>
    assert.match(request.url(), new RegExp(`^(${origin}|data:|blob:)`)),
  );
  person.on("weberror", (failure) => assert.fail(failure.error()));
  context.after(() => person.close());
  return person;
}

const free = (page) => page.getByText("KEYBOARD FREE").waitFor();
const printed = (page, text) =>
  page.locator("#sheet").getByText(text, { exact: true }).last().waitFor();

async function visit(person, path = "/sp1/") {
  const page = await person.newPage();
  await page.goto(origin + path);
  return page;
}

/** A first visit, on a blank sheet and with instant printing. */
async function sit(person, path) {
  const page = await visit(person, path);
  await page.getByRole("button", { name: "blank sheet" }).click();
  await free(page);
  await page.keyboard.press("F2");
  return page;
}

async function type(page, ...lines) {
  for (const line of lines) {
    await page.keyboard.type(line);
    await page.keyboard.press("Enter");
  }
}

test("a line is edited, completed, recalled and answered", async (context) => {
  const page = await sit(await visitor(context));
  await page.keyboard.type("nat=0; facto");
  await page.keyboard.press("Tab");
  await page.locator("#current").getByText("factor").waitFor();
  await page.keyboard.press("Control+u");
  await page.keyboard.type("nat=0; factor(x^2-2");
  await page.keyboard.press("Backspace");
  await type(page, "1)");
  await printed(page, "(X + 1)*(X - 1)");
  await page.keyboard.press("ArrowUp");
  await page.locator("#current").getByText("factor(x**2-1)").waitFor();
});

test("a mistake is underscored, and text is never markup", async (context) => {
  const page = await sit(await visitor(context));
  await type(page, "x=&", "<img src=x>");
  await printed(page, "<img src=x>");
  assert.equal(await page.locator("#sheet u").first().textContent(), "&");
  assert.equal(await page.locator("#sheet img").count(), 0);
});

for (const [path, way] of [
  ["/sp1/", "is heard"],
  ["/old/", "starts a new worker, without JSPI"],
]) {
  test(`ATTN ${way}, and a runaway recursion is a refusal`, async (context) => {
    const page = await sit(await visitor(context), path);
    await type(page, "a=41", LOOP, "a=2; procedure(1)");
    await page.getByText("WORKING 1s").waitFor();
    await page.keyboard.press("Escape");
    await free(page);
    await type(page, "a+1", "f(n)=f(n+1)+1; f(0)", "a+2");
    await printed(page, "42");
    await printed(page, "43");
    assert.match(await page.locator("#sheet").textContent(), /CAN'T DO: (RULES NEST|RECURSION)/);
  });
}

test("work survives a reload and a crashed worker, and a second tab does not touch it", async (context) => {
  const person = await visitor(context);
  const first = await sit(person);
  await type(first, "a=41; a+1");
  await printed(first, "42");
  await free(first);
  const second = await visit(person);
  await printed(second, "42");
  await type(second, "a=100; a+1");
  await printed(second, "101");
  await first.reload();
  await printed(first, "42");
  await first.workers()[0].evaluate(() => postMessage(["crashed", "a test"]));
  await first.getByText("was started again").waitFor();
  await type(first, "a+2");
  await printed(first, "43");
  await second.reload();
  await free(second);
  await type(second, "a+2");
  await printed(second, "102");
});

test("a shared link runs only on a click, and leaves the visitor's work alone", async (context) => {
  const author = await sit(await visitor(context));
  await type(author, "b=6+1; b*11");
  await printed(author, "77");
  await free(author);
  await author.getByRole("button", { name: "Share" }).click();
  const link = await author.locator("#report-text", { hasText: "#lines=" }).textContent();

  const person = await visitor(context);
  const own = await sit(person);
  await type(own, "b=3; b*11");
  await printed(own, "33");
  await free(own);
  const page = await visit(person, link.slice(origin.length));
  await page.locator("#shared-lines").getByText("b=6+1; b*11").waitFor();
  await printed(page, "33");
  assert.doesNotMatch(await page.locator("#sheet").textContent(), /77/);
  await page.getByRole("button", { name: "Run them" }).click();
  await printed(page, "77");
  await page.getByRole("button", { name: "Open" }).click();
  await page.getByRole("button", { name: "b=3; b*11" }).click();
  await printed(page, "33");
});

test("a transcript is saved, checked and opened", async (context) => {
  const page = await sit(await visitor(context));
  await type(page, "c=5; c+1");
  await printed(page, "6");
  await free(page);
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save" }).click();
  const saved = await readFile(await (await saving).path(), "utf8");
  assert.equal(saved, ">>> c=5; c+1\n6\n");

  const choose = async (text, action) => {
    await page.getByRole("button", { name: "Open" }).click();
    await page
      .locator("#file")
      .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
    await page.getByRole("button", { name: action }).click();
  };
  await choose(">>> 2+2\n5\n", "Check");
  await page.getByText("0 match, 1 differ").waitFor();
  await page.getByRole("button", { name: "Close", exact: true }).click();
  await choose(">>> c=70\n", "Go on");
  await printed(page, "c=70");
  await type(page, "c+1");
  await printed(page, "71");
});

test("the 2250 draws the value, and its pen types a line", async (context) => {
  const page = await sit(await visitor(context));
  await type(page, "nat=0; x**2-1", ")display");
  await page.getByAltText("X**2 - 1").waitFor();
  await free(page);
  while (!(await page.locator("#prompt").textContent()).startsWith("ws=")) {
    await page.locator("#picture").click({ delay: 100 });
  }
  await page.getByRole("button", { name: "Factor" }).click();
  await printed(page, "(X + 1)*(X - 1)");
  await free(page);
  await page.getByRole("button", { name: "2250" }).click();
  await type(page, "6*7");
  await printed(page, "42");
  await page.getByAltText("42").click();
  await page.locator("#halo").waitFor();
  await type(page, "43");
  await printed(page, "ws=43");
});

test("a phone has the keys that it hides, and the appendix has its notes", async (context) => {
  const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
  const page = await sit(await visitor(context, phone));
  await page.keyboard.insertText("6");
  await page.getByRole("button", { name: "*", exact: true }).tap();
  await type(page, "7");
  await printed(page, "42");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  await page.getByRole("button", { name: "New" }).tap();
  await page.getByRole("button", { name: "1971 conversation" }).tap();
  await page.locator(".note").first().waitFor();
});
