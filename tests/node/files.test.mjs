// A design's files: in its folder, its bundle and its link. The other zip is fflate's.
import assert from "node:assert/strict";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { test } from "node:test";
import { unzipSync, zipSync } from "three/addons/libs/fflate.module.js";
import { DesignError, open } from "../../build/package/index.js";
import { fragmentOf, readExamples } from "../../tools/lib/examples.mjs";
import { rippledBuilding } from "../../tools/lib/made-sites.mjs";
import { pleach, scratch, summaryOfFile } from "../support/command.mjs";

const house = readExamples().find(({ name }) => name === "house");
const digestOf = (source) => summaryOfFile(source, "--steps", "80").digest;
const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))),
  );

async function digestInPackage(source, options) {
  const garden = await open(source, options);
  garden.step(80);
  const { digest } = garden.summary();
  garden.close();
  return digest;
}

test("a design grows the same from its folder, its bundle, another program's zip, its link and the package", async (t) => {
  const folder = scratch(t);
  const expected = digestOf(house.path);
  assert.equal(pleach(["pack", house.path, "-o", `${folder}/a.pleach`]).status, 0);
  const bundle = readFileSync(`${folder}/a.pleach`);
  const held = Object.entries(unzipSync(bundle)).map(([path, bytes]) => [path, String(Buffer.from(bytes))]);
  assert.deepEqual(Object.fromEntries(held), { "design.garden": house.text, ...house.files });
  const inFolder = held.map(([path, text]) => [`Entwürfe/${path}`, text]);
  writeFileSync(`${folder}/b.pleach`, zipOf({ ...Object.fromEntries(inFolder), "__MACOSX/._x.garden": "" }));
  const link = pleach(["link", house.path]).stdout.trim();
  for (const source of [
    `${folder}/a.pleach`,
    `${folder}/b.pleach`,
    link,
    `https://example.org/${fragmentOf(house)}`,
  ])
    assert.equal(digestOf(source), expected, source.slice(0, 60));
  assert.equal(JSON.parse(pleach(["grow", "-", "--json", "--steps", "80"], bundle).stdout).digest, expected);
  assert.equal(await digestInPackage(bundle), expected);
  assert.equal(await digestInPackage(link), expected);
  assert.equal(await digestInPackage(house.text, { files: house.files }), expected);
  assert.equal(await digestInPackage(house.text, { files: new Map(Object.entries(house.files)) }), expected);
  await assert.rejects(
    open(house.text),
    (error) => error instanceof DesignError && /house\.obj: it is missing/.test(error.message),
  );
});

test("a link simplifies a large site, says so, and is then passed on unchanged", (t) => {
  const folder = scratch(t);
  writeFileSync(`${folder}/big.stl`, rippledBuilding(60_000));
  writeFileSync(
    `${folder}/a.garden`,
    'garden 2\nsite big { file "big.stl" }\nplant ivy { preset ivy; at 0 0 0.1 }\n',
  );
  const { stdout, stderr } = pleach(["link", `${folder}/a.garden`]);
  assert.match(stderr, /In the link, `big` has \d+ of its 60492 triangles.*`pleach pack` keeps all of it/);
  assert.ok(stdout.length < 50_000);
  const again = pleach(["link", stdout.trim()]);
  assert.deepEqual([again.stdout, again.stderr], [stdout, ""]);
  const [whole, simple] = [`${folder}/a.garden`, stdout.trim()].map((source) => {
    pleach(["grow", source, "--steps", "0", "-o", `${folder}/a.json`]);
    return JSON.parse(readFileSync(`${folder}/a.json`)).sites[0];
  });
  assert.ok(simple.triangles <= 5000 && simple.max.every((x, i) => Math.abs(x - whole.max[i]) < 0.02));
});

test("a site that cannot be read is named with its cause, by every command, which writes nothing", (t) => {
  const outer = scratch(t);
  const folder = `${outer}/design`;
  mkdirSync(`${folder}/folder.obj`, { recursive: true });
  cpSync("assets/examples/house.obj", `${outer}/outside.obj`);
  symlinkSync(`${outer}/outside.obj`, `${folder}/linked.obj`);
  const glb = readFileSync("tests/fuzz/inputs/glb/box.glb");
  const contents = { "empty.stl": "", "cut.glb": glb.subarray(0, -9), "glb.obj": glb, "huge.ply": "ply\n" };
  for (const [name, bytes] of Object.entries(contents)) writeFileSync(`${folder}/${name}`, bytes);
  truncateSync(`${folder}/huge.ply`, 2 ** 30 + 1);
  const causes = {
    "absent.obj": /absent\.obj: it is missing/,
    "empty.stl": /empty\.stl: it is empty/,
    "cut.glb": /cut\.glb: it is cut short/,
    "glb.obj": /glb\.obj: it is a GLB file, not an OBJ file/,
    "huge.ply": /huge\.ply: it is larger than the limit of 1024 MiB/,
    "folder.obj": /folder\.obj: it is a folder/,
    "linked.obj": /linked\.obj: it is a link that leads outside/,
    "../outside.obj": /outside the design's folder/,
    [`${outer}/outside.obj`]: /outside the design's folder/,
    "a.3dm": /a\.3dm: it is a Rhino file.*drop it on Pleach's page, which converts it/,
    "a.ifc": /a\.ifc: it is an IFC file.*drop it on Pleach's page, which converts it/,
  };
  for (const [file, cause] of Object.entries(causes)) {
    writeFileSync(`${folder}/a.garden`, `site a { file "${file}" }`);
    for (const [command, ...rest] of [
      ["check"],
      ["link"],
      ["grow", "-o", `${folder}/out.json`],
      ["pack", "-o", `${folder}/out.pleach`],
    ]) {
      const run = pleach([command, `${folder}/a.garden`, ...rest]);
      assert.deepEqual([run.status, run.stdout], [1, ""], `${command} ${file}`);
      assert.match(run.stderr, cause);
    }
  }
  assert.ok(!existsSync(`${folder}/out.json`) && !existsSync(`${folder}/out.pleach`));
  assert.match(pleach(["grow", "model.ifc"]).stderr, /converts it to GLB/);
});

test("a missing material is a warning, and one outside the folder is not read", async (t) => {
  const outer = scratch(t);
  mkdirSync(`${outer}/design`);
  cpSync("assets/examples/house.mtl", `${outer}/house.mtl`);
  writeFileSync(`${outer}/design/a.garden`, house.text);
  writeFileSync(`${outer}/design/house.obj`, house.files["house.obj"].replace("mtllib ", "mtllib ../"));
  const run = pleach(["pack", `${outer}/design/a.garden`, "-o", `${outer}/a.pleach`]);
  assert.equal(run.status, 0);
  assert.match(run.stderr, /warning: house\.obj: .*house\.mtl/);
  const bundle = readFileSync(`${outer}/a.pleach`);
  assert.deepEqual(Object.keys(unzipSync(bundle)), ["design.garden", "house.obj"]);
  const garden = await open(bundle);
  assert.match(garden.warnings[0], /house\.mtl/);
  garden.close();
});

test("a bundle reads nothing beside it, and one that is unsound is refused", (t) => {
  const folder = scratch(t);
  cpSync("assets/examples/house.obj", `${folder}/house.obj`);
  const sound = zipOf({ "a.garden": house.text, ...house.files });
  const claiming = (size) => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  };
  for (const [bytes, cause] of [
    [zipOf({ "a.garden": house.text }), /house\.obj: it is missing/],
    [zipOf({ "a.garden": house.text, "../house.obj": "" }), /outside its own folder/],
    [zipOf({ "a.garden": "", "b.garden": "" }), /holds 2 designs/],
    [zipOf(house.files), /holds 0 designs/],
    [sound.subarray(0, -30), /cut short/],
    [claiming(2 ** 31), /more than the limit of 4096 files or 1024 MiB/],
    [claiming(5), /damaged/],
    ["", /it is empty/],
    [house.text, /it is not a zip/],
  ]) {
    writeFileSync(`${folder}/a.pleach`, bytes);
    const run = pleach(["check", `${folder}/a.pleach`]);
    assert.equal(run.status, 1, String(cause));
    assert.match(run.stderr, cause);
  }
});

test("an export never replaces a file that the design reads", (t) => {
  const folder = scratch(t);
  writeFileSync(`${folder}/a.garden`, house.text.replace("house.obj", "model.obj"));
  const files = { "model.obj": house.files["house.obj"], "house.mtl": house.files["house.mtl"] };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  for (const output of ["model.obj", "house.obj"]) {
    const run = pleach(["grow", `${folder}/a.garden`, "--steps", "9", "-o", `${folder}/./${output}`]);
    assert.equal(run.status, 1);
    assert.match(run.stderr, /(model\.obj|house\.mtl) is a file that the design reads/);
  }
  for (const [name, text] of Object.entries(files))
    assert.equal(readFileSync(`${folder}/${name}`, "utf8"), text);
});

test("evolution grows its candidates against the site", (t) => {
  const folder = scratch(t);
  const text = readFileSync("assets/examples/evolve-cube.garden", "utf8");
  writeFileSync(`${folder}/lid.obj`, "v -900 0.3 -900\nv 900 0.3 -900\nv 0 0.3 900\nf 1 2 3\n");
  const [free, lidded] = ["", 'site lid { file "lid.obj" }\n'].map((site, i) => {
    writeFileSync(`${folder}/a.garden`, text + site);
    const args = ["--generations", "2", "--population", "8", "--json", "-o", `${folder}/${i}.garden`];
    return JSON.parse(pleach(["evolve", `${folder}/a.garden`, ...args]).stdout);
  });
  assert.notEqual(lidded.best, free.best);
  assert.match(readFileSync(`${folder}/1.garden`, "utf8"), /site lid/);
});

test("a bundle's file is found though a Mac has written its accents apart", async (t) => {
  const name = "Hütte, château, žluť, йод.obj";
  const bundle = `${scratch(t)}/mac.pleach`;
  const text = house.text.replace("house.obj", name);
  writeFileSync(bundle, zipOf({ "a.garden": text, [name.normalize("NFD")]: house.files["house.obj"] }));
  assert.equal(digestOf(bundle), await digestInPackage(readFileSync(bundle)));
});
