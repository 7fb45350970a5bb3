import { readFileSync, writeFileSync } from "node:fs";
import { open } from "../benchmarks/measure.mjs";
import { launch, settleAt } from "./browser.mjs";
import { fragmentOf, readExamples } from "./examples.mjs";
import { skipDrawing } from "./probes.mjs";
import { followTutorial } from "./tutorial.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{text: string, files?: Record<string, string>}} Design */

const { browser, url, close } = await launch();

/** @type {(page: Page) => Promise<unknown>} */
const showViewAlone = (page) =>
  page.addStyleTag({ content: "#scene { position: fixed; inset: 0; z-index: 9 } #over { display: none }" });

/**
 * It grows in a small window, where the frames on the way cost little.
 * @type {(design: Design, width: number, height: number, alone?: boolean) => Promise<Page>}
 */
async function show({ text, files }, width, height, alone = false) {
  const page = await browser.newPage({ viewport: { width: 200, height: 220 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(240_000);
  await page.goto(url + fragmentOf({ text, files }));
  await settleAt(page, await stepsOf({ text, files }), 1_200_000);
  if (alone) await showViewAlone(page);
  await page.setViewportSize({ width, height });
  await settleAt(page, await stepsOf({ text, files }));
  return page;
}

/** @type {(design: Design) => Promise<number>} */
async function stepsOf({ text, files }) {
  const garden = await open(text, { files });
  garden.close();
  return garden.steps;
}

/** @type {(page: Page, png: Buffer, width: number, path: string) => Promise<void>} */
async function saveWebp(page, png, width, path) {
  const address = await page.evaluate(
    async ({ source, width }) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), {
        width,
        height: (width * image.height) / image.width,
      });
      canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
      return canvas.toDataURL("image/webp", 0.85);
    },
    { source: `data:image/png;base64,${png.toString("base64")}`, width },
  );
  writeFileSync(path, Buffer.from(address.split(",")[1] ?? "", "base64"));
  await page.close();
}

/** @type {(name: string, design: Design, buttons: string[], act?: (page: Page) => Promise<unknown>) => Promise<void>} */
async function picturePage(name, { text, files }, buttons, act) {
  const [width, height] = [1200, 680];
  const page = await show({ text, files }, width, height);
  for (const button of buttons) await page.click(button);
  await act?.(page);
  await page.waitForTimeout(5000); // For what loads on demand, and for growth to reach its step.
  await settleAt(page, await page.evaluate(() => window.pleach?.summary().step ?? 0));
  await saveWebp(page, await page.screenshot(), width, `docs/pictures/${name}.webp`);
}

/** @type {(design: Design) => Promise<void>} Two of them, side by side. */
async function pictureTheLooks({ text, files }) {
  const halves = [];
  for (const [look, side] of [
    ["white", "3D"],
    ["lines", "Front"],
  ]) {
    const page = await show({ text: `${text}look ${look}`, files }, 800, 600);
    for (const name of ["Look", side]) await page.getByRole("button", { name, exact: true }).click();
    await showViewAlone(page);
    await settleAt(page, await stepsOf({ text, files }));
    halves.push(`<img src="data:image/png;base64,${(await page.screenshot()).toString("base64")}">`);
    await page.close();
  }
  const page = await browser.newPage({ viewport: { width: 1600, height: 600 } });
  await page.setContent(`<body style="margin: 0; display: flex">${halves.join("")}`);
  await saveWebp(page, await page.screenshot(), 1400, "docs/pictures/looks.webp");
}

/** @returns {Promise<void>} */
async function pictureTheTutorial() {
  const page = await browser.newPage({ viewport: { width: 1200, height: 680 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(240_000);
  await page.goto(url);
  await followTutorial(page, async (name) =>
    saveWebp(await browser.newPage(), await page.screenshot(), 1200, `docs/pictures/tutorial-${name}.webp`),
  );
  await page.close();
}

/** @returns {Promise<void>} */
async function pictureTheManual() {
  const first = readExamples()[0] ?? { text: "" };
  const printed = readFileSync("docs/tutorial.md", "utf8").matchAll(/```\w+\n([^]*?)```/g);
  const [swarm = "", lamps = "", grammar = ""] = [...printed].map(([, text]) => text);
  await pictureTheTutorial();
  const house = readExamples().find(({ name }) => name === "house") ?? { text: "", files: {} };
  await picturePage("gallery", first, ["#show-gallery"]);
  await pictureTheLooks(first);
  await picturePage("swarm", { text: swarm }, ["#show-text"]);
  await picturePage("guide", first, ["#show-gallery", "#start-guide"]);
  await picturePage("lamps", { text: lamps }, []);
  await picturePage(
    "fit",
    readExamples().find(({ name }) => name === "bean-trial") ?? first,
    [],
    async (page) => {
      await page.locator("#picker").setInputFiles("docs/bean-trial.csv");
      await page.locator("#fit").getByRole("button", { name: "Fit", exact: true }).click();
      await page.getByRole("button", { name: "Use these values" }).waitFor();
    },
  );
  await picturePage("site", house, ["#show-inspector"]);
  await picturePage(
    "study",
    readExamples().find(({ name }) => name === "pergola") ?? first,
    [],
    async (page) => {
      await page.getByRole("button", { name: "Report…" }).waitFor({ timeout: 120_000 });
      for (const name of ["Plots", "Sun path"]) await page.getByRole("button", { name }).click();
    },
  );
  await picturePage("pasted", first, [], (page) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, grammar),
  );
}

/** @type {(design: Design) => Promise<void>} Its frames take seconds each here, so none is drawn until it has grown. */
async function pictureTheStreet(design) {
  const page = await browser.newPage({ viewport: { width: 960, height: 720 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(600_000);
  await page.addInitScript(`window.draws = Object.getOwnPropertyDescriptors(WebGL2RenderingContext.prototype);
    (${skipDrawing})()`);
  await page.goto(url + fragmentOf({ ...design, text: design.text.replace(/^study .*/gm, "") }));
  await showViewAlone(page);
  await settleAt(page, await stepsOf(design), 1_200_000);
  await page.evaluate("void Object.defineProperties(WebGL2RenderingContext.prototype, draws)");
  // A new hour has the shadows drawn again.
  await page.evaluate(() => {
    const hour = Object.assign(document.querySelector("#hour") ?? new EventTarget(), { value: "15" });
    hour.dispatchEvent(new Event("input"));
  });
  await settleAt(page, await stepsOf(design));
  await saveWebp(page, await page.screenshot(), 480, "assets/pictures/street.webp");
}

const wanted = process.argv.slice(2);
for (const { name, text, files } of readExamples()) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  if (name === "street") {
    await pictureTheStreet({ text, files });
    continue;
  }
  // A study's map would be in the picture or not, by the machine's speed.
  const card = await show({ text: text.replace(/^study .*\}$/gm, ""), files }, 960, 720, true);
  await saveWebp(card, await card.screenshot(), 480, `assets/pictures/${name}.webp`);
}
if (wanted.length === 0 || wanted.includes("manual")) await pictureTheManual();
else if (wanted.includes("tutorial")) await pictureTheTutorial();
await close();
