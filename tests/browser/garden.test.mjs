import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nativeSummary, scratch } from "../support/command.mjs";
import {
  downloadOf,
  linkTo,
  pixelOf,
  press,
  settleAt,
  skipDrawing,
  summary,
  textOf,
  visit,
  visitUnseen,
} from "../support/page.mjs";

const stands = { north: [0, 0.1, -1.5], west: [-1.5, 0.1, 0], south: [0, 0.1, 1.5], lamp1: [1.5, 0.1, 0] };

test("the guided start's three tasks are done by pointer, and the link replays them", async (t) => {
  const page = await visit(t, "", { viewport: { width: 700, height: 560 }, prepare: skipDrawing });
  const click = async (point) => page.mouse.click(...(await pixelOf(page, point)));
  await press(page, "Try it");
  await page.getByText("1 of 3").waitFor();
  await settleAt(page, 0);

  await click([0.9, 0, 1.1]);
  await page.getByText("Drag a lamp-bot into the green ring").waitFor();
  await page.mouse.move(...(await pixelOf(page, [0.9, 0.1, 1.1])));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, stands.lamp1)), { steps: 2 });
  await page.mouse.up();
  await page.getByText("2 of 3").waitFor();
  await click([0, 0.9, 0]);

  for (let last = ""; ;) {
    const advice = page.locator("#guide-advice", {
      hasText: new RegExp(`marked lamp-bot, (?!${last},)|Every switch`),
    });
    last = /lamp-bot, (\w+),/.exec(await advice.textContent())?.[1];
    if (!last) break;
    await click(stands[last]);
  }
  const step = Number(await page.getByRole("slider", { name: "Timeline" }).inputValue());
  await settleAt(page, step);
  const text = await textOf(page);
  const switches = [...text.matchAll(/^@(\d+) set (\w+)\.on true/gm)];
  // North is lit at step 0. Whether it is due again depends on the frame in which the tip comes round.
  assert.match(switches.map(([, , lamp]) => lamp).join(" "), /^west south lamp1( north)?$/, text);
  assert.equal(await page.locator("#marks i").count(), switches.length);

  const link = await page.evaluate(() => window.pleach.link());
  const other = await visitUnseen(t, link);
  await settleAt(other, step);
  assert.deepEqual(await summary(other), await summary(page));

  const file = `${scratch(t)}/led.json`;
  assert.deepEqual(nativeSummary(link, "-o", file), await summary(page));
  const { segments } = JSON.parse(readFileSync(file));
  const swept = ({ from: [ax, , az], to: [bx, , bz] }) => Math.atan2(az * bx - ax * bz, ax * bx + az * bz);
  assert.ok(segments.reduce((angle, segment) => angle + swept(segment), 0) > 0.99 * 2 * Math.PI);
});

test("on a phone a finger places, prunes and undoes", async (t) => {
  const design = "steps 100\nplant p { branching 0 }\n";
  const page = await visitUnseen(t, linkTo(design, "&view=0_0.5_0_0_25_4"), {
    viewport: { width: 390, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  const tap = async (tool, point) => {
    await page.getByRole("button", { name: tool, exact: true }).tap();
    await page.touchscreen.tap(...(await pixelOf(page, point)));
  };
  await settleAt(page, 100);
  await tap("Pole", [0.6, 0, 0.4]);
  await tap("Prune", [0, 0.5, 0]);
  await page.waitForFunction(() => window.pleach.summary().agents === 2);
  assert.match(await textOf(page), /@100 add pole pole1 \{ at 0.6 0 0.4;.*\n@100 prune p 0 0.(49|5)/);
  await press(page, "More");
  await press(page, "Undo");
  await page.waitForFunction(() => window.pleach.summary().agents === 1);
});

test("Why? and the measures open, and the table downloads", async (t) => {
  const page = await visit(t, linkTo("steps 50\nplant p { branching 0 }"), {
    viewport: { width: 960, height: 680 },
  });
  await settleAt(page, 50);
  const side = { x: 660, y: 70, width: 280, height: 200 };
  const bare = await page.screenshot({ clip: side });
  await press(page, "Why?");
  await page.mouse.click(300, 300);
  await page.waitForTimeout(300);
  await settleAt(page, 50);
  assert.notDeepEqual(await page.screenshot({ clip: side }), bare);

  await press(page, "Measure");
  await settleAt(page, 50);
  const download = await downloadOf(page, () => page.mouse.click(710, 121));
  const rows = readFileSync(download.path, "utf8").trim().split("\r\n");
  assert.equal(rows.length, 52);
  assert.match(rows.at(-1), /^50,p,0.5,/);
});
