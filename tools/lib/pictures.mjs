import { writeFileSync } from "node:fs";
import { launch, settleAt } from "./browser.mjs";
import { readExamples } from "./examples.mjs";

/** @typedef {import("playwright-core").Page} Page */

const { browser, url, close } = await launch();

/** @type {(text: string, width: number, height: number) => Promise<Page>} */
async function show(text, width, height) {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: "reduce" });
  await page.goto(`${url}#text=${encodeURIComponent(text)}`);
  await settleAt(page, stepsOf(text));
  return page;
}

/** @type {(text: string) => number} */
const stepsOf = (text) => Number(/^steps (\d+)/m.exec(text)?.[1]);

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

const wanted = process.argv.slice(2);
for (const [index, { name, text }] of readExamples().entries()) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const card = await show(text, 960, 720);
  await card.addStyleTag({
    content: "#stage { position: fixed; inset: 0; z-index: 9 } #over { display: none }",
  });
  await settleAt(card, stepsOf(text));
  await saveWebp(card, await card.screenshot(), 480, `assets/pictures/${name}.webp`);
  if (index > 0) continue;
  const page = await show(text, 1440, 820);
  for (const pane of ["#show-text", "#show-inspector"]) await page.click(pane);
  await page.waitForSelector(".cm-line");
  await settleAt(page, stepsOf(text));
  await saveWebp(page, await page.screenshot(), 1440, "docs/studio.webp");
}
await close();
