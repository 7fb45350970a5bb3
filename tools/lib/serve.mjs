// The serving half of tools/run.
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { parseArgs } from "node:util";
import { certificate, lanDirections } from "./lan.mjs";
import { serveFolder } from "./server.mjs";

const usage = `Usage: tools/run [--port N] [--lan]
Builds the app and serves it on this computer: on port 8080, or the next one that is free.
  --lan  Serve HTTPS to the local network, as headsets and phones need, and print a QR code.`;

/** @returns {{port?: string, lan?: boolean}} */
function readOptions() {
  try {
    const { values } = parseArgs({
      options: { port: { type: "string" }, lan: { type: "boolean" }, help: { type: "boolean" } },
    });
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
const site = serveFolder("build/site");
const server = options.lan ? createSecureServer(await certificate(), site) : createServer(site);
const host = options.lan ? "0.0.0.0" : "127.0.0.1";
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && !options.port) return void server.listen(++port, host);
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(options.lan ? lanDirections(address.port) : `\nPleach is at http://localhost:${address.port}/`);
});
server.listen(port, host);
