// WebXR and the camera need HTTPS, so the local network gets a certificate made on this computer.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { networkInterfaces } from "node:os";
import qrcode from "qrcode-generator";

const path = "build/lan-certificate.json";

/** @returns {string[]} */
function addresses() {
  const all = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  return all.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address);
}

/**
 * It is kept while the addresses stay the same, so that a device has to accept it only once.
 * @returns {Promise<{key: string, cert: string}>}
 */
export async function certificate() {
  const ips = ["127.0.0.1", ...addresses()];
  const kept = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  if (String(kept.ips) === String(ips) && kept.until > Date.now()) return kept;
  const { generate } = await import("selfsigned");
  const until = Date.now() + 365 * 24 * 3600 * 1000;
  const { private: key, cert } = await generate([{ name: "commonName", value: "Pleach on this network" }], {
    algorithm: "sha256",
    notAfterDate: new Date(until),
    extensions: [
      {
        name: "subjectAltName",
        altNames: [
          { type: 2, value: "localhost" },
          ...ips.map((ip) => ({ type: /** @type {const} */ (7), ip })),
        ],
      },
    ],
  });
  writeFileSync(path, JSON.stringify({ ips, until, key, cert }), { mode: 0o600 });
  return { key, cert };
}

/** @type {(port: number) => string} */
export function lanDirections(port) {
  const urls = addresses().map((address) => `https://${address}:${port}/`);
  const url = urls[0] ?? `https://localhost:${port}/`;
  const code = qrcode(0, "L");
  code.addData(url);
  code.make();
  // Its blocks are the light modules, so they are set white on black whatever the terminal's colours.
  const picture = code.createASCII(1, 2).replace(/^.+$/gm, (line) => `\x1b[97;40m${line}\x1b[0m`);
  const others = urls.length > 1 ? `\nIt is also at ${urls.slice(1).join(" and ")}` : "";
  const advice =
    urls.length > 0
      ? "The browser warns about the certificate once: choose to go on."
      : "This computer is on no network.";
  return `\n${picture}\nPleach is at ${url}${others}\n${advice}`;
}
