import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { nativeSummary } from "../support/command.mjs";
import { frames, visitWithHeadset } from "../support/headset.mjs";
import {
  linkTo,
  press,
  retype,
  scrubTo,
  settleAt,
  site,
  skipDrawing,
  summary,
  textOf,
  visit,
} from "../support/page.mjs";

const { digest } = nativeSummary(readFileSync("assets/device-check.garden", "utf8"));
const secret = 'title "A secret client"\nsteps 30\nplant p {}\n';

async function check(page, button) {
  if (!(await page.getByRole("dialog").isVisible()))
    for (const name of ["More", "Device check"]) await press(page, name);
  await press(page, button);
}

async function reportOf(page) {
  await page.getByRole("textbox", { name: "Report" }).waitFor();
  return page.getByRole("textbox", { name: "Report" }).inputValue();
}

/** A headset's frames come only when they are asked for. */
async function runFrames(page) {
  while (await page.evaluate(() => window.pleach.surroundings())) {
    await page.evaluate(() => void window.strict.frames(1));
    await page.waitForTimeout(50);
  }
}

const drafts = (page) =>
  page.evaluate(() => Object.values(localStorage).filter((value) => value.includes("steps")));

test("on the screen: the native digest and the frames' true times, with nothing sent, told or changed", async (t) => {
  const everyTenth = () => {
    window.requestAnimationFrame = (task) => setTimeout(() => task(performance.now()), 100);
  };
  const page = await visit(t, linkTo("steps 1"), {
    prepare: skipDrawing,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await retype(page, secret);
  await press(page, "Text");
  await scrubTo(page, 12);
  await settleAt(page, 12);
  const before = [await summary(page), await drafts(page), await page.evaluate(() => window.pleach.link())];
  await press(page, "More");
  await press(page, "Device check");
  await page.getByRole("dialog").waitFor();
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.evaluate(everyTenth);
  await check(page, "Check this screen");

  const report = await reportOf(page);
  assert.ok(report.includes(`Digest: matches (${digest})`), report);
  assert.match(report, /Graphics: .*SwiftShader/);
  assert.match(report, /Lowest detail: 25%\nGL error: none/);
  const [, count, median, own] = /Grown: (\d+) frames, every ([\d.]+) .* took ([\d.]+)/
    .exec(report)
    .map(Number);
  assert.ok(median >= 100 && count <= 41 && own > 0 && own < median, report);
  assert.ok(!report.includes("secret") && !report.includes(new URL(site.url).host));
  await press(page, "Copy for a bug report");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), report);
  assert.deepEqual(requests, []);

  await press(page, "Close");
  await settleAt(page, 12);
  assert.deepEqual(
    [await summary(page), await drafts(page), await page.evaluate(() => window.pleach.link())],
    before,
  );
  await page.locator("#view").press("Control+z");
  assert.equal(await textOf(page), "steps 1");
});

test("a device that grows something else is told so", async (t) => {
  const miscount = () => {
    const post = postMessage;
    self.postMessage = (answer, ...rest) => {
      if (answer.summary?.step > 100) answer.summary.digest = "0123456789abcdef";
      post(answer, ...rest);
    };
  };
  const page = await visit(t, linkTo(secret), { prepare: skipDrawing, inWorker: miscount });
  await check(page, "Check this screen");
  assert.ok((await reportOf(page)).includes(`DIFFERS: 0123456789abcdef, and should be ${digest}`));
  await page.getByText(/grew something else/).waitFor();
});

test("Stop, an edit and another design each end the check, and none of its scene is kept", async (t) => {
  const page = await visit(t, linkTo(secret), { prepare: skipDrawing });
  for (const [interrupt, left] of [
    [() => press(page, "Stop"), secret],
    [() => retype(page, "steps 7"), secret],
    [() => page.goto(site.url + linkTo("steps 9")), "steps 9"],
  ]) {
    await check(page, "Check this screen");
    await page.getByText("Growing the scene.").waitFor();
    await interrupt();
    assert.match(await reportOf(page), /Digest: not reached/);
    assert.deepEqual([await textOf(page), await drafts(page)], [left, []]);
  }
});

test("in VR and in a headset's AR: what was granted and refused, in one report", async (t) => {
  const page = await visitWithHeadset(t, secret, "", { blind: true });
  await page.evaluate(() => (window.strict.noFloor = true));
  for (const name of ["VR", "AR"]) {
    await check(page, `In ${name}`);
    await page.waitForFunction(() => window.pleach.surroundings(), null, { polling: 20 });
    await frames(page, 3);
    if (name === "AR") await page.evaluate(() => window.wearer.stroke([0, 0, -2]));
    await runFrames(page);
    await reportOf(page);
  }
  const [, vr, ar] = (await reportOf(page)).split("\n\n");
  assert.match(vr, /^In VR\nGranted: .*hand-tracking.*\nRefused: local-floor\nDisplay: opaque, 72 Hz/);
  assert.match(ar, /^In AR\nGranted: .*plane-detection/);
  for (const part of [vr, ar]) assert.ok(part.endsWith(`Digest: matches (${digest})`), part);
  assert.equal(await textOf(page), secret);
});

test("a refused session is reported with its cause", async (t) => {
  const page = await visitWithHeadset(t, secret, "", { blind: true });
  await page.evaluate(() => (window.strict.refuse = true));
  await check(page, "In VR");
  assert.match(await reportOf(page), /In VR\nDid not start: .*(allow|permission)/i);
});
