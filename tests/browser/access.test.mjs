import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { linkTo, press, settleAt, skipDrawing, textOf, visit } from "../support/page.mjs";

const design = "steps 20\nplant p { }\nlamp l { }\ngoal g { through 0 0.1 0 }\nmeadow m { sow grass 9 }\n";

for (const [name, viewport] of Object.entries({
  desktop: { width: 1000, height: 700 },
  phone: { width: 390, height: 760 },
})) {
  test(`every panel and dialog passes axe-core at ${name} size`, async (t) => {
    const page = await visit(t, linkTo(design), { viewport, prepare: skipDrawing });
    await page.evaluate(axe.source);
    const faults = new Set();
    const audit = async (...buttons) => {
      for (const button of buttons) await press(page, button);
      if (/Gallery|Export|check/.test(buttons.at(-1))) await page.getByRole("dialog").waitFor();
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      assert.ok(passes.length > 5);
      for (const { id, nodes } of violations)
        for (const node of nodes) faults.add(`${id}: ${node.target} ${node.any[0]?.message ?? ""}`);
      await page.keyboard.press("Escape");
    };
    await audit("Meadow", "More");
    for (const way of [
      ["Gallery"],
      ["Share"],
      ["Enter VR"],
      ["More", "Help"],
      ["More", "Export"],
      ["More", "Breed"],
      ["More", "Device check"],
    ])
      await audit(...way);
    await press(page, "Goal");
    await audit("Download CSV");
    await press(page, "More");
    await press(page, "Breed");
    await page.getByRole("button", { name: /^By eye/ }).click();
    await page.getByText("Generation 1.").waitFor();
    await audit();
    await press(page, "Stop breeding");
    await press(page, "Gallery");
    await audit("Guided start");
    await page.locator("#picker").setInputFiles("tests/fuzz/inputs/fractint/two.l");
    await page.getByLabel("Entry").waitFor();
    await press(page, "Text");
    await page.getByRole("textbox", { name: "Design text" }).fill('# note\nagent A { rize 1; color "#fff" }');
    await page.locator("#errors li").waitFor();
    await audit();
    assert.deepEqual([...faults], []);
  });
}

test("by keyboard alone: place a pole, move a slider, use the menu and undo", async (t) => {
  const start = "steps 0\nagent A { rise 0.1 }\nplant p { at 3 0 0 }\n";
  const page = await visit(t, linkTo(start, "&view=1_0_1_0_40_6"), {
    viewport: { width: 1000, height: 700 },
    prepare: skipDrawing,
  });
  const keys = async (...names) => {
    for (const name of names) {
      await page.keyboard.press(name);
      await settleAt(page, 0);
    }
  };
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  const tabTo = async (name, key = "Tab") => {
    for (let tabs = 0; !(await focused()).startsWith(name); tabs++) {
      assert.ok(tabs < 60, `${name} is out of reach`);
      await page.keyboard.press(key);
    }
  };
  await tabTo("Inspector");
  await keys("Enter");
  await tabTo("The growing design");
  await keys("p", ...Array(7).fill("ArrowDown"), "Space", "ArrowRight", "Space", "Escape");
  assert.match(await textOf(page), /rise 0\.1\d+ /);
  await tabTo("Pole");
  await keys("Enter");
  await tabTo("The growing design", "Shift+Tab");
  await keys("Enter");
  assert.match(await textOf(page), /pole pole1 \{ at 1 0 1;/);
  await tabTo("More", "Shift+Tab");
  await keys("Enter");
  await tabTo("Export");
  await keys("Enter");
  await page.getByRole("heading", { name: "Export" }).waitFor();
  await keys("Escape");
  assert.equal(await focused(), "More");
  await keys("Control+z", "Control+z");
  assert.equal(await textOf(page), start);
});

test("with reduced motion a design opens grown and still", async (t) => {
  const page = await visit(t, linkTo("steps 5000\nagent A { rise 1 }\nswarm s {}"), { prepare: skipDrawing });
  await page.getByRole("button", { name: "Play" }).waitFor();
  assert.equal(await page.getByRole("slider", { name: "Timeline" }).inputValue(), "5000");
  assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
});
