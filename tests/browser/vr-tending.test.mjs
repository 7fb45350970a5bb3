/* global strict, wearer, pleach */
import assert from "node:assert/strict";
import { test } from "node:test";
import { nativeSummary } from "../support/command.mjs";
import { enterXr, frames, near, visitWithHeadset } from "../support/headset.mjs";
import { settleAt, summary, textOf } from "../support/page.mjs";

async function inVr(t, text) {
  const page = await visitWithHeadset(t, `steps 30\n${text}\n`, "", { blind: true });
  await settleAt(page, 30);
  await enterXr(page);
  return page;
}

/** Runs frames until `condition` holds in the page. */
async function until(page, condition, value) {
  for (const end = Date.now() + 60_000; !(await page.evaluate(condition, value)); await frames(page, 2))
    assert.ok(Date.now() < end, `never: ${condition}`);
}

/** The worker has what the command grows from the same text. */
async function replays(page, step) {
  await until(page, (wanted) => pleach.summary().step === wanted, step);
  assert.deepEqual(await summary(page), nativeSummary(await textOf(page), "--steps", `${step}`));
}

test("in VR a brush sows a meadow", async (t) => {
  const page = await inVr(t, "meadow m { sow grass 600 }");
  await page.evaluate(async () => {
    await wearer.choose("Tend", "Meadow", "Sow", "Corn");
    await wearer.stroke(wearer.inRoom([-1, 0, -1]), wearer.inRoom([1, 0, -1]));
  });
  assert.match(await textOf(page), /@30 add area area1 .*\n@30 sow m corn \d+ in area1/);
  await replays(page, 90); // Sowing at the end plays on for 60 steps.
});

test("in VR a breeder revives an agent, and a view is saved and gone back to", async (t) => {
  const page = await inVr(t, "agent A { rise 0.1; energy-loss 0.05; size 6 }\nswarm s { }");
  const [saved, away, back] = await page.evaluate(async () => {
    await wearer.choose("Tend", "Breed", "Breeder");
    await wearer.tap([0, 2, 0]);
    await wearer.choose("Edit", "Energize");
    await wearer.choose("Tend", "Breed", "Save view");
    const places = [wearer.where()];
    await wearer.choose("Go", "Teleport");
    await wearer.stroke([0.5, 0, -1]);
    places.push(wearer.where());
    await wearer.choose("Tend", "Breed", "view1");
    return [...places, wearer.where()];
  });
  assert.match(await textOf(page), /@30 call breeder1 energize\n@30 add view view1/);
  const apart = (a, b) => Math.hypot(...a.map((x, i) => x - b[i]));
  assert.ok(apart(saved, away) > 0.5 && apart(saved, back) < 0.05, `${saved}; ${away}; ${back}`);
  await replays(page, 30);
});

test("in VR a goal is drawn and steered to", async (t) => {
  const page = await inVr(
    t,
    "plant p { branching 0; speed 0.02 }\nlamp l { at 2 1 -1.2; aim 0 0.3 0; on false }",
  );
  const hand = await page.evaluate(async () => {
    strict.frameMilliseconds = 250; // Until the welcome, which goes before other messages, has passed.
    await strict.frames(35);
    strict.frameMilliseconds = 1000 / 72;
    await wearer.choose("Tend", "Goal", "Draw");
    await wearer.tap([0.15, 0.45, 0]);
    const { x, y, z } = strict.device.controllers.right.position;
    await wearer.choose("Tend", "Goal", "Steer");
    return wearer.inDesign([x, y, z]);
  });
  await until(page, () => /passes every point/.test(pleach.surroundings().notice));
  assert.match(await textOf(page), /on true/);
  // The point lies where the ray meets the upright plane that goes through the plant's foot and faces the hand. The text has it to 0.01.
  const ray = [0.15, 0.45, 0].map((aimed, i) => aimed - hand[i]);
  const along = -(hand[0] ** 2 + hand[2] ** 2) / (ray[0] * hand[0] + ray[2] * hand[2]);
  near(
    /through (.*) \}/
      .exec(await textOf(page))[1]
      .split(" ")
      .map(Number),
    hand.map((start, i) => start + along * ray[i]),
    0.01,
  );
});

test("in VR twelve plots are rated and bred, and one is opened", async (t) => {
  const page = await inVr(t, "agent A { rise 0.1; noise 1; radius 0.3 }\nswarm s { A -> A A : 0.05 }");
  const founder = await textOf(page);
  const offered = (label) => pleach.surroundings().buttons.some((button) => button.label === label);
  await page.evaluate(() => wearer.choose("Tend", "Breed", "By eye").then(() => wearer.flick("right", 1)));
  await until(page, offered, "Regrow");
  await page.evaluate(async () => {
    await wearer.choose("Regrow");
    await wearer.stroke([1, 1.1, -1.7]);
    await wearer.flick("right", 1);
  });
  await until(page, offered, "Raise from 10");
  await page.evaluate(() => wearer.choose("Breed").then(() => wearer.flick("right", 1)));
  await until(page, offered, "Raise from 0");
  await page.evaluate(() => wearer.choose("Open it"));
  await until(page, (text) => pleach.text() !== text, founder);
  assert.match(await textOf(page), /swarm s \{/);
});
