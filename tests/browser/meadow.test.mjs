import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { nativeSummary } from "../support/command.mjs";
import { linkTo, press, scrubTo, settleAt, skipDrawing, summary, textOf, visit } from "../support/page.mjs";

test("a brush sows and lays a path, an image marks an area, and all of it replays", async (t) => {
  const page = await visit(t, linkTo("steps 4\nmeadow m { sow grass 600 }", "&view=0_0_0_0_70_9"), {
    viewport: { width: 640, height: 620 },
    prepare: skipDrawing,
  });
  const stroke = async (from, to) => {
    const pixelOf = ([x, z]) => page.evaluate((point) => window.pleach.pixelOf(...point), [x, 0, z]);
    await page.mouse.move(...(await pixelOf(from)));
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(to)), { steps: 2 });
    await page.mouse.up();
  };
  await settleAt(page, 4);
  await press(page, "Meadow");
  await stroke([-1, 1], [1, 1]);
  assert.match(
    await textOf(page),
    /@4 add area area1 \{ frame -2 -2 2 2; painted "[\w-]{20,200}" \}\n@4 sow m tulip \d+ in area1/,
  );
  await scrubTo(page, 4);
  await press(page, "Path");
  await stroke([0, -1], [0, 0]);
  await scrubTo(page, 6); // A visit is short, and playback may pass over it.
  await page.waitForFunction(() => window.pleach.summary().agents === 1);

  await scrubTo(page, 4);
  await press(page, "Area");
  const picture = new PNG({ width: 2, height: 1 });
  picture.data.set([0, 0, 0, 255, 0, 0, 0, 0]);
  await page
    .locator("#picker")
    .setInputFiles({ name: "left.png", mimeType: "image/png", buffer: PNG.sync.write(picture) });
  await page.waitForFunction(() => window.pleach.text().includes("area area3"));
  await scrubTo(page, 40);
  await settleAt(page, 40);
  const text = await textOf(page);
  assert.deepEqual(await summary(page), nativeSummary(text, "--steps", "40"));
  const weeded = nativeSummary(
    `${text}\n@4 add task t { kill all; in area3 }\n@4 add gardener g { tasks t; pace 999 }`,
    "--steps",
    "6",
  );
  assert.ok(Math.abs(weeded.plants / nativeSummary(text, "--steps", "6").plants - 0.5) < 0.08);
});
