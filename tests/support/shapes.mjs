import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const fields = {
  segments: ["owner", "strand", "parent", "from", "to", "radius"],
  agents: ["owner", "type", "position", "energy"],
  plants: ["owner", "species", "position", "radius"],
  braids: ["owner", "threadLengths", "crossings", "alternating"],
};

/** What `pleach grow -o FILE.json` writes for a text or a link. */
export function grownJson(source, command = "build/bin/pleach") {
  const folder = mkdtempSync(join(tmpdir(), "pleach-"));
  try {
    const run = spawnSync(command, ["grow", "-", "-o", `${folder}/grown.json`], { input: source });
    assert.equal(run.status, 0, String(run.stderr));
    return JSON.parse(readFileSync(`${folder}/grown.json`, "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A hash of what stands. It leaves out the digest, and whatever fields later releases add. */
export function hashOfShapes(grown) {
  const hash = createHash("sha256").update(String(grown.step));
  for (const [list, names] of Object.entries(fields)) {
    for (const item of grown[list]) hash.update(JSON.stringify(names.map((name) => item[name])));
  }
  return hash.digest("hex").slice(0, 16);
}
