// Serves one folder's files, and nothing outside it.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
  ".ttf": "font/ttf",
  ".woff2": "font/woff2",
  ".txt": "text/plain; charset=utf-8",
};

/**
 * The site is flat, so a request names one file and never a path.
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function serveFolder(folder) {
  return (request, response) => {
    const match = /^\/([\w-][\w.-]*)?(\?|$)/.exec(request.url ?? "");
    const name = match?.[1] ?? "index.html";
    (match ? readFile(join(folder, name)) : Promise.reject(new Error("not a file's name"))).then(
      (bytes) => {
        const type = types[extname(name)] ?? "application/octet-stream";
        response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(bytes);
      },
      () => response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n"),
    );
  };
}

/**
 * Answers on a free port of this machine alone.
 * @param {import("node:http").RequestListener} listener
 * @returns {Promise<{url: string, stop: () => void}>}
 */
export async function host(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, stop: () => void server.close().closeAllConnections() };
}
