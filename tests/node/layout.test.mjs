import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { test } from "node:test";
import { serveFolder } from "../../tools/lib/server.mjs";

test("a folder of src includes only from those above it", () => {
  const order = ["base", "design", "shapes", "sim", "render", "studio", "wasm", "cli"];
  for (const path of readdirSync("src", { recursive: true }).filter((file) => /\.[ch]pp$/.test(file))) {
    for (const [, folder] of readFileSync(`src/${path}`, "utf8").matchAll(/#include "(\w+)\//g)) {
      assert.ok(
        order.includes(folder) && order.indexOf(folder) <= order.indexOf(path.split("/")[0]),
        `${path} includes ${folder}`,
      );
    }
  }
});

test("the site carries its dependencies' notices", () => {
  const notices = readFileSync("build/site/notices.txt", "utf8");
  for (const name of ["imgui", "glm", "fmt", "zlib", "emscripten", "@codemirror/view", "@fontsource/inter"]) {
    assert.ok(notices.includes(`\n${name}\n`), name);
  }
});

test("the server serves only the site", async (t) => {
  const server = createServer(serveFolder("build/site"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close());
  const status = (path) =>
    new Promise((resolve) =>
      get({ host: "127.0.0.1", port: server.address().port, path, agent: false }, (r) =>
        resolve(r.resume().statusCode),
      ),
    );
  assert.equal(await status("/?x"), 200);
  for (const path of ["/../../LICENSE", "/..%2f..%2fLICENSE", "/.."]) assert.equal(await status(path), 404);
});
