import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { nativeSummary, pleach, scratch } from "../support/command.mjs";
import { pixelAtRest } from "../support/dropping.mjs";
import {
  downloadOf,
  linkTo,
  retype,
  scrubTo,
  settleAt,
  startExport,
  summary,
  visit,
  visitUnseen,
} from "../support/page.mjs";

const example = (name) => readFileSync(`assets/examples/${name}.garden`, "utf8");

test("only a design with a creature downloads the physics, and it scrubs as the command grows it", async (t) => {
  const tissue = `# No creature.\n${example("moss-leaf")}`;
  const page = await visitUnseen(t, linkTo("steps 1"));
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  const hasPhysics = () => fetched.some((url) => /physics.*wasm/.test(url));
  await retype(page, tissue);
  await scrubTo(page, 360);
  await settleAt(page, 360);
  const { path } = await downloadOf(page, () => startExport(page, "dxf-cut"));
  const ours = `${scratch(t)}/cut.dxf`;
  pleach(["grow", "-", "--cut", "-o", ours], tissue);
  assert.equal(readFileSync(path, "utf8"), readFileSync(ours, "utf8"));
  assert.ok(fetched.some((url) => /growth.*wasm/.test(url)) && !hasPhysics());
  assert.doesNotMatch(readFileSync("build/site/offline.js", "utf8"), /"physics-/);

  const text = example("evolved-pusher");
  await retype(page, text);
  await page.waitForFunction((all) => window.pleach.text() === all, text);
  for (const step of [435, 90, 300]) {
    await scrubTo(page, step);
    await settleAt(page, step);
  }
  assert.ok(hasPhysics());
  assert.deepEqual(await summary(page), nativeSummary(text.replace("garden 2", "garden 2\nsteps 300")));
  assert.match((await downloadOf(page, () => startExport(page, "glb"))).name, /glb$/);
});

test("a creature's ball has no grain from near by", async (t) => {
  const design = "garden 2\nsteps 1\ncreature c { radius 0.5 }";
  const page = await visit(t, linkTo(design, "&view=0_0.5_0_0_10_2"), {
    viewport: { width: 400, height: 500 },
  });
  await settleAt(page, 1);
  const [x, y] = await pixelAtRest(page, [0, 0.6, 0.5]);
  const clip = { x: x - 60, y, width: 120, height: 1 };
  const greens = PNG.sync.read(await page.screenshot({ clip })).data.filter((_, i) => i % 4 === 1);
  // Across a plain ball the light rises and falls once.
  const travelled = greens.slice(1).reduce((sum, green, i) => sum + Math.abs(green - greens[i]), 0);
  const range = Math.max(...greens) - Math.min(...greens);
  assert.ok(range > 5 && travelled <= 2 * range, `${travelled} over a range of ${range}`);
});
