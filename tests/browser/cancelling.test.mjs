import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nativeSummary, scratch } from "../support/command.mjs";
import {
  downloadOf,
  linkTo,
  press,
  retype,
  settleAt,
  skipDrawing,
  startExport,
  textOf,
  visit,
} from "../support/page.mjs";

const card = (page) => page.locator("#job");

/** Starts a job, and stops it once it is under way. Its worker must end. */
async function stopMidway(page, start) {
  const [worker] = await Promise.all([page.waitForEvent("worker"), start()]);
  await page.waitForFunction(() => document.querySelector("#job progress")?.value > 0);
  await Promise.all([worker.waitForEvent("close"), press(page, "Stop")]);
  assert.match(await card(page).getByRole("status").innerText(), /^Stopped/);
}

test("a stopped export ends its worker and downloads nothing, and the next one is whole", async (t) => {
  const long = "steps 2000\nagent A { noise 1; cohesion 1; sight 9; draw-every 0 }\nswarm s { axiom A*500 }";
  const page = await visit(t, linkTo(long), { prepare: skipDrawing });
  await settleAt(page, 2000);
  const downloads = [];
  page.on("download", (file) => downloads.push(file));
  const exportGlb = () => startExport(page, "glb");
  await stopMidway(page, exportGlb);
  assert.equal(await textOf(page), long);

  const short = "steps 20\nagent A { rise 1 }\nswarm s {}";
  await retype(page, short);
  await settleAt(page, 20);
  await downloadOf(page, () => exportGlb());
  const native = `${scratch(t)}/design.glb`;
  nativeSummary(short, "-o", native);
  assert.equal(downloads.length, 1);
  assert.deepEqual(readFileSync(await downloads[0].path()), readFileSync(native));
});

test("a stopped Steer ends its worker, takes its ghost away and leaves the text alone", async (t) => {
  const text = readFileSync("assets/examples/feedback.garden", "utf8");
  const page = await visit(t, linkTo(text, "&step=0"), { viewport: { width: 700, height: 420 } });
  await press(page, "Goal");
  await settleAt(page, 0);
  const picture = () => page.locator("#view").screenshot({ style: "#over, #tools { visibility: hidden }" });
  const before = await picture();
  await stopMidway(page, async () => {
    await press(page, "Steer");
    await card(page)
      .getByText(/best growth so far/)
      .waitFor();
    assert.ok(!before.equals(await picture()), "the ghost shows");
  });
  await settleAt(page, 0);
  assert.ok(before.equals(await picture()), "the ghost is gone");
  assert.equal(await textOf(page), text);
});
