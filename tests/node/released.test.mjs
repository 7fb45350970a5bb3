// The two promises: what was stored with a release, or written against it, goes on working. Each folder of
// tests/released/ was made by the release that it is named after, and is never made again.
import assert from "node:assert/strict";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import * as library from "../../build/package/index.js";
import { pleach, scratch } from "../support/command.mjs";
import { grownJson, hashOfShapes } from "../support/shapes.mjs";

for (const release of readdirSync("tests/released")) {
  const folder = `tests/released/${release}`;
  const read = (name) => readFileSync(`${folder}/${name}`, "utf8");
  const promised = JSON.parse(read("interface.json"));

  for (const [name, shapes] of Object.entries(JSON.parse(read("shapes.json")))) {
    test(`${name} of ${release} grows the shapes that it grew`, () => {
      assert.equal(hashOfShapes(grownJson(read(`designs/${name}.garden`))), shapes);
    });

    test(`${name} of ${release} grows them after an upgrade too`, async () => {
      const upgraded = pleach(["upgrade", `${folder}/designs/${name}.garden`]).stdout;
      assert.match(upgraded, /^garden 2$/m);
      assert.equal(await library.upgrade(read(`designs/${name}.garden`)), upgraded);
      assert.equal(hashOfShapes(grownJson(upgraded)), shapes);
    });
  }

  test(`a link of ${release} opens whole, at its step`, async () => {
    const { link, text, shapesOfLink } = JSON.parse(read("stored.json"));
    assert.equal(pleach(["import", link]).stdout, text);
    assert.equal(hashOfShapes(grownJson(link)), shapesOfLink);
    assert.equal((await library.open(link)).steps, 300);
  });

  test(`an evolution that ${release} began ends as it would have there`, (t) => {
    const output = `${scratch(t)}/evolved.garden`;
    copyFileSync(`${folder}/evolved.garden.checkpoint`, `${output}.checkpoint`);
    const options = ["--generations", "6", "--population", "8", "--crossover", "gene", "-o", output];
    const run = pleach(["evolve", `${folder}/designs/evolve-cube.garden`, ...options]);
    assert.match(run.stderr, /^carrying on after generation 2/);
    assert.equal(readFileSync(output, "utf8"), read("evolved.garden"));
  });

  test(`every command and flag of ${release} is still there`, () => {
    for (const [command, flags] of Object.entries(promised.flags)) {
      const listed = pleach([command, "--help"]).stdout.split(/[\s,{]/);
      for (const flag of flags) assert.ok(listed.includes(flag), `${command} ${flag}`);
    }
  });

  test(`the package has all that it had in ${release}`, async () => {
    const garden = await library.open("plant p {}");
    for (const name of promised.exports) assert.ok(name in library, name);
    for (const name of promised.garden) assert.ok(name in garden, name);
    for (const [method, fields] of Object.entries(promised.fields)) {
      for (const field of fields) assert.ok(field in garden[method](), `${method}().${field}`);
    }
  });
}
