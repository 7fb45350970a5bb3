import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nativeSummary } from "../support/command.mjs";
import {
  blockStorage,
  downloadOf,
  linkTo,
  press,
  retype,
  settleAt,
  site,
  skipDrawing,
  started,
  summary,
  textOf,
  visit,
} from "../support/page.mjs";

const crowd = (count) => `steps 200\nagent A { rise 1; noise 1 }\nswarm s { axiom A*${count} }`;

/** Runs in the page or the worker: past 30 MB, memory is refused. */
function starve() {
  const grow = WebAssembly.Memory.prototype.grow;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * 65536 > 30e6) throw new RangeError("no memory");
    return grow.call(this, pages);
  };
}

test("a worker that runs out of memory says so, and an edit grows again", async (t) => {
  const page = await visit(t, linkTo(""), { prepare: skipDrawing, inWorker: starve, expects: /abort/i });
  await retype(page, crowd(9000));
  await page.getByText(/lack of memory; your text is safe/).waitFor();
  assert.equal(await textOf(page), crowd(9000));
  await retype(page, crowd(2));
  await page.waitForFunction(() => window.pleach.summary().agents === 2);
  const now = await summary(page);
  assert.deepEqual(now, nativeSummary(crowd(2), "--steps", String(now.step)));
  assert.ok(await page.getByText(/lack of memory/).isHidden());
});

test("a page that runs out of memory hands the text back, and does not open it again by itself", async (t) => {
  const page = await visit(t, linkTo(""), { prepare: [skipDrawing, starve], expects: /abort|unreachable/i });
  await retype(page, crowd(9000));
  await page.getByRole("heading", { name: "Pleach has stopped" }).waitFor();
  const download = await downloadOf(page, () => press(page, "Save the text"));
  assert.equal(readFileSync(download.path, "utf8"), crowd(9000));
  await press(page, "Start again");
  await started(page);
  assert.equal(await textOf(page), crowd(9000));
  await settleAt(page, 0);
});

test("with storage blocked the studio works, and says that nothing is kept", async (t) => {
  const page = await visit(t, "", { prepare: [skipDrawing, blockStorage] });
  await retype(page, crowd(1));
  await page.getByText(/storage is full or blocked/).waitFor();
  page.once("dialog", (question) => question.dismiss());
  await press(page, "Gallery");
  await press(page, "New");
  assert.equal(await textOf(page), crowd(1));
});

test("a stranger's link is only data, no other origin is contacted, and inline script is refused", async (t) => {
  const markup = "<img src=//a.invalid/x onerror=window.hit=1>";
  const page = await visit(t, linkTo(""), { prepare: skipDrawing, expects: /inline script/ });
  const origins = new Set();
  page.context().on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${site.url}?again${linkTo(`title "${markup}"\nplant p {}`)}`);
  await page.getByRole("heading", { name: markup }).waitFor();
  await retype(page, `title "${markup}"\nplant p { preset "${markup}" }`);
  await page.locator("#errors").getByText("<img").waitFor();
  await press(page, "Gallery");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await press(page, "Share");
  await downloadOf(page, () => press(page, "Site sheet"));
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { text: "window.hit = 1" })),
  );
  assert.equal(await page.evaluate(() => window.hit ?? document.querySelector("img[onerror]")), null);
  assert.deepEqual([...origins], [new URL(site.url).origin]);
});

for (const member of [
  "Array.prototype.at",
  "window.reportError",
  "HTMLElement.prototype.inert",
  "XRSession.prototype.enabledFeatures",
  "Element.prototype.ariaLabel",
  "Element.prototype.ariaPressed",
]) {
  test(`a browser without ${member} is told which versions will do`, async (t) => {
    const page = await visit(t, linkTo("steps 1"), { prepare: `delete ${member}`, starts: false });
    await page.waitForFunction(() => window.pleach || document.querySelector("main.fatal"));
    assert.match(await page.locator("body").innerText(), /Chrome 111, Firefox 119, Safari 16.4/);
  });
}
