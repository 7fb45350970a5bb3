/** A GLB of this JSON, whose one buffer is `bytes`. */
export function glbOf(json, bytes) {
  const chunk = (type, content, fill) => {
    const padded = Buffer.concat([content, Buffer.alloc(-content.length & 3, fill)]);
    return Buffer.concat([Buffer.from(Uint32Array.of(padded.length).buffer), Buffer.from(type), padded]);
  };
  const whole = { asset: { version: "2.0" }, buffers: [{ byteLength: bytes.length }], ...json };
  const body = Buffer.concat([
    chunk("JSON", Buffer.from(JSON.stringify(whole)), " "),
    chunk("BIN\0", bytes, 0),
  ]);
  return Buffer.concat([Buffer.from("glTF"), Buffer.from(Uint32Array.of(2, 12 + body.length).buffer), body]);
}

export const gltfOf = (glb) => JSON.parse(glb.subarray(20, 20 + glb.readUInt32LE(12)));
export const bufferOf = (glb) => glb.subarray(28 + glb.readUInt32LE(12));
