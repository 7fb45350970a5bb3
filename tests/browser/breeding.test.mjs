import assert from "node:assert/strict";
import { test } from "node:test";
import { nativeSummary, pleach } from "../support/command.mjs";
import { linkTo, press, scrubTo, settleAt, skipDrawing, summary, textOf, visit } from "../support/page.mjs";

const design =
  "steps 30\nvolume v { at 0 2 0; size 2 4 2 }\nagent A { rise 0.1; noise 1; radius 0.3 }\nswarm s { A -> A A : 0.05 }\n";
const inMenu = async (page, name) => {
  await press(page, "More");
  await press(page, name);
};

test("by eye on a phone: tap, rate, breed, go back, share and open", async (t) => {
  const page = await visit(t, linkTo(design), {
    viewport: { width: 390, height: 700 },
    hasTouch: true,
    prepare: skipDrawing,
    isMobile: true,
  });
  await inMenu(page, "Breed");
  await page.getByRole("button", { name: /^By eye/ }).tap();
  await page.getByText("Generation 1.").waitFor();
  const tile = await page.locator("#tiles li").nth(4).boundingBox();
  await page.touchscreen.tap(tile.x + tile.width / 2, tile.y + tile.height / 2);
  await page.locator("#tiles li.rated").waitFor();
  assert.equal(await page.getByLabel("Rating of design 5").inputValue(), "10");
  await page.getByLabel("Rating of design 9").fill("3");
  await press(page, "Share design 5");
  const favourite = pleach(["import", await page.getByLabel("Link", { exact: true }).inputValue()]).stdout;
  assert.notEqual(favourite, design);
  await page.keyboard.press("Escape");

  await press(page, "Breed these");
  await page.getByText("Generation 2.").waitFor();
  await press(page, "Go back");
  await page.getByText("Generation 1.").waitFor();
  assert.equal(await page.getByLabel("Rating of design 9").inputValue(), "3");
  await press(page, "Breed these");
  await page.getByText("Generation 2.").waitFor();
  await press(page, "Open design 1");
  await page.waitForFunction((text) => window.pleach.text() === text, favourite);
});

test("a breeder is placed and used by hand, a view is saved, and evolution can be stopped and undone", async (t) => {
  const spent = "steps 30\nagent A { rise 0.1; energy-loss 0.05; size 6 }\nswarm s { }\n";
  const page = await visit(t, linkTo(spent, "&view=0_1_0_0_10_8"), {
    viewport: { width: 640, height: 520 },
    prepare: skipDrawing,
  });
  await settleAt(page, 30);
  await inMenu(page, "Breed");
  await page.getByRole("button", { name: /^As a gardener/ }).click();
  await page.mouse.click(...(await page.evaluate(() => window.pleach.pixelOf(0, 2, 0))));
  await press(page, "Energize");
  await press(page, "Save view");
  assert.match(
    await textOf(page),
    /@30 call breeder1 energize\n@30 add view view1 \{ target 0 1 0; yaw 0; pitch 10; distance 8 \}/,
  );
  await press(page, "Step forward");
  await settleAt(page, 31);
  assert.equal((await summary(page)).segments, 21);
  assert.deepEqual(await summary(page), nativeSummary(await textOf(page), "--steps", "31"));

  await page.evaluate((hash) => void (location.hash = hash), linkTo(design));
  await page.waitForFunction((text) => window.pleach.text() === text, design);
  await scrubTo(page, 0);
  await inMenu(page, "Breed");
  await page.getByRole("button", { name: /^Automatically/ }).click();
  await page.waitForFunction((text) => window.pleach.text() !== text, design);
  await page.locator("#job button").click();
  await inMenu(page, "Undo");
  assert.equal(await textOf(page), design);
});
