/* global strict, wearer, pleach */
// How sites and many props look: on a screen, in VR and in AR.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { fragmentOf, readExamples } from "../../tools/lib/examples.mjs";
import { rippledBuilding } from "../../tools/lib/made-sites.mjs";
import { onPhone, picture } from "../support/ar.mjs";
import { pixelAtRest } from "../support/dropping.mjs";
import { enterXr, frames, visitWithHeadset } from "../support/headset.mjs";
import { settleAt, textOf, visit } from "../support/page.mjs";

const quad = (...corners) => `${corners.map((corner) => `v ${corner}\n`).join("")}f -4 -3 -2 -1\n`;
const red = (x, y, z) => `${x} ${y} ${z} 1 0 0`;
const filesField = (files) => fragmentOf({ text: "", files }).slice("#text=".length);
const fromAbove = "&view=0_0_0_0_50_9";

async function colorsAt(t, design, points) {
  const page = await visit(t, fragmentOf(design) + fromAbove, { viewport: { width: 480, height: 560 } });
  const pixels = [];
  for (const point of points) pixels.push(await pixelAtRest(page, point));
  const { data, width } = PNG.sync.read(await page.screenshot());
  return pixels.map(([x, y]) => [
    ...data.subarray(4 * (Math.round(y) * width + Math.round(x))).subarray(0, 3),
  ]);
}

// A slab lies 1 above the point 1.5 0 1, so a lamp 2 above 1 0 1 throws its shadow on 2 0 1.
test("a lamp's light is stopped by the thirtieth prop, and by a site", async (t) => {
  const lit = "steps 0\nlamp l { at 1 2 1; aim 1 0 1; cone 150; power 3 }\n";
  const others = "pole crowd { at -3 0 -3; height 0.1; copies 29 1 1; apart 0.2 0 0 }\n";
  const files = { "a.obj": quad("1.3 1 0.8", "1.7 1 0.8", "1.7 1 1.2", "1.3 1 1.2") };
  const dimming = async (text) => {
    const [behind, beside] = await colorsAt(t, { text, files }, [
      [2.2, 0, 1.2],
      [-0.2, 0, 1.2],
    ]);
    return beside[0] - behind[0];
  };
  const sun = "sun s { elevation 10; bearing 180; power 0.05 }\n";
  assert.ok(Math.abs(await dimming(sun + lit + others)) < 4);
  assert.ok((await dimming(`${sun}${lit}${others}panel slab { at 1.5 1 1; size 0.4 0.02 0.4 }`)) > 15);
  assert.ok((await dimming(`${sun}${lit}site slab { file "a.obj" }`)) > 15);
});

test("a site has its own colours or is white, casts and takes shadows, and shows no hidden part", async (t) => {
  const floor = quad(red(-3, 0.1, -2), red(3, 0.1, -2), red(3, 0.1, 3), red(-3, 0.1, 3));
  const files = { "a.obj": `o Floor\n${floor}o Roof\n${quad("-2 2 0", "-1 2 0", "-1 2 2", "-2 2 2")}` };
  const seen = (more) =>
    colorsAt(t, { files, text: `steps 0\nsun s { elevation 90 }\nsite a { file "a.obj"; ${more} }` }, [
      [1.5, 0.1, 1.2],
      [-1.5, 0.1, 1.2],
    ]);
  const [open, under] = await seen("");
  assert.ok(open[0] > 2 * open[1] && under[0] < open[0] - 20, `${open}; ${under}`);
  const [white, unroofed] = await seen('look white; hide "Roof"');
  assert.ok(Math.min(...white) > 170 && Math.abs(white[0] - unroofed[0]) < 4, `${white}; ${unroofed}`);
});

test("in AR a site hides what is behind it and is not drawn, unless it is not there yet", async (t) => {
  const files = { "a.obj": quad(red(-1, 0, 0.3), red(0.2, 0, 0.3), red(0.2, 1, 0.3), red(-1, 1, 0.3)) };
  const post = 'steps 40\npole post { at 0.2 0 0; height 0.5; radius 0.08; color "#ff0000" }\n';
  const redWith = async (site) => {
    const { page, tap } = await onPhone(t, {}, post + site, filesField(files));
    await tap(200, 500);
    return (await picture(page)).red;
  };
  const [whole, behind] = [await redWith(""), await redWith('site a { file "a.obj" }')];
  assert.ok(behind > 0.1 * whole && behind < 0.7 * whole, `${behind} of ${whole}`);
  assert.ok((await redWith('site a { file "a.obj"; real false }')) > 5 * whole);
});

test("in VR a controller fixes a wire to the site", async (t) => {
  const { files } = readExamples().find(({ name }) => name === "house");
  const text = 'steps 0\nsite house { file "house.obj" }\n';
  const page = await visitWithHeadset(t, text, filesField(files), { blind: true });
  await enterXr(page);
  await page.evaluate(async () => {
    await wearer.choose("Place", "Support", "Wire");
    await wearer.tap([0.5, 0.15, 2.5]);
    await wearer.tap([3.8, 3.2, 0]);
  });
  assert.equal(await textOf(page), `${text}wire wire1 { through 0.5 0.15 2.5  3.8 3.2 0.05 }\n`);
});

test("a VR frame beside a site of a million triangles stays within 100 draw calls and 750,000 triangles", async (t) => {
  const page = await visitWithHeadset(t, "steps 0", "", { blind: true });
  const text = `steps 200\nsite big { file "big.stl" }\nlamp l { at 0 3 2; aim 0 1 0 }
    plant ivy { preset ivy; at -3 0.02 0.1; copies 6 1 1; apart 1.2 0 0 }`;
  const given = { "a.garden": text, "big.stl": rippledBuilding(1e6) };
  const mimeType = "application/octet-stream";
  await page.setInputFiles(
    "#picker",
    Object.entries(given).map(([name, content]) => ({ name, mimeType, buffer: Buffer.from(content) })),
  );
  await settleAt(page, 200);
  await page.evaluate(() => Object.assign(strict.eye, { width: 1680, height: 1760 }));
  await enterXr(page);
  await page.evaluate(() => wearer.choose("Panels", "Inspector"));
  const worst = { draws: 0, triangles: 0 };
  for (const z of [0.3, 3, 20]) {
    await page.evaluate((at) => void (strict.device.position.z = wearer.inRoom([0, 0, at])[2]), z);
    await page.evaluate(() => wearer.choose("Time", "Step"));
    for (let frame = 0; frame < 12; frame++) {
      await frames(page, 1);
      const cost = await page.evaluate(() => strict.cost);
      for (const key in worst) worst[key] = Math.max(worst[key], cost[key]);
    }
    await page.evaluate(() => wearer.choose("Back"));
  }
  t.diagnostic(JSON.stringify(worst));
  assert.ok((await page.evaluate(() => pleach.summary().step)) > 200);
  assert.ok(
    worst.draws <= 100 && worst.triangles <= 750_000 && worst.triangles > 50_000,
    JSON.stringify(worst),
  );
});
