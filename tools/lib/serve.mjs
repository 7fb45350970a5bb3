// The serving half of tools/run.
import { createServer } from "node:http";
import { parseArgs } from "node:util";
import { serveFolder } from "./server.mjs";

const usage = `Usage: tools/run [--port N]
Builds the app and serves it on this computer: on port 8080, or the next one that is free.`;

/** @returns {{port?: string}} */
function readOptions() {
  try {
    const { values } = parseArgs({ options: { port: { type: "string" }, help: { type: "boolean" } } });
    if (values.port && !(/^\d+$/.test(values.port) && Number(values.port) < 65536))
      throw new Error("--port takes 0 to 65535");
    if (!values.help) return values;
    console.log(usage);
    process.exit(0);
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${usage}`);
    process.exit(2);
  }
}

const options = readOptions();
let port = Number(options.port ?? 8080);
const server = createServer(serveFolder("build/site"));
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && !options.port) return void server.listen(++port, "127.0.0.1");
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`\nPleach is at http://localhost:${address.port}/`);
});
server.listen(port, "127.0.0.1");
