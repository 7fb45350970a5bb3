// The same search in the page and in the command. Draw calls are dropped, so no time is the software rasteriser's.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launch } from "../lib/browser.mjs";
import { skipDrawing } from "../lib/probes.mjs";
import { row } from "./measure.mjs";

const output = "build/steered.garden";

/** @type {(job: () => unknown) => Promise<number>} */
async function seconds(job) {
  const start = performance.now();
  await job();
  return (performance.now() - start) / 1000;
}

/** @returns {Promise<void>} */
export async function steerTime() {
  const { browser, url, close } = await launch();
  for (const name of ["window", "feedback"]) {
    const path = `assets/examples/${name}.garden`;
    /** @type {(...options: string[]) => Promise<number>} */
    const command = (...options) =>
      seconds(() =>
        execFileSync("build/bin/pleach", ["steer", path, "-o", output, ...options], { stdio: "ignore" }),
      );
    const inPage = async () => {
      const page = await browser.newPage({ reducedMotion: "reduce", serviceWorkers: "block" });
      /** @type {(name: string) => import("playwright-core").Locator} */
      const button = (name) => page.getByRole("button", { name, exact: true });
      await page.addInitScript(skipDrawing);
      await page.goto(`${url}#text=${encodeURIComponent(readFileSync(path, "utf8"))}&step=0`);
      await button("Goal").click();
      const time = await seconds(async () => {
        await button("Steer").click();
        await page.waitForFunction(() => document.querySelector("#job progress[hidden]"), null, {
          timeout: 0,
          polling: 50,
        });
      });
      const text = await page.evaluate(() => window.pleach?.text());
      if (text !== readFileSync(output, "utf8"))
        throw new Error("The page and the command found different answers.");
      await page.close();
      return time;
    };
    /** @type {number[][]} */
    const rounds = [];
    for (let round = 0; round < 3; round++)
      rounds.push([await command("--jobs", "1"), await command(), await inPage()]);
    const [alone = NaN, onAll = NaN, page = NaN] = [0, 1, 2].map(
      (way) => rounds.map((times) => times[way] ?? NaN).sort((a, b) => a - b)[1],
    );
    console.log(`\nSteer on ${name}.garden, to the same answer`);
    row("The command, on one core", alone, "s");
    row("The command, on all cores", onAll, "s");
    row("The page", page, "s", `${(page / alone).toFixed(1)} times the command on one core`);
  }
  await close();
}
