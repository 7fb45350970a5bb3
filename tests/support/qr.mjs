import { readFileSync } from "node:fs";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

prepareZXingModule({
  overrides: { wasmBinary: readFileSync("node_modules/zxing-wasm/dist/reader/zxing_reader.wasm") },
});

/** Takes a PNG's bytes, or pixels. */
export const readQrCode = async (image) => (await readBarcodes(image, { formats: ["QRCode"] }))[0]?.text;
