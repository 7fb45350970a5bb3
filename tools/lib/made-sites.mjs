// Sites that are made by rule, for tests and benchmarks.

/** @typedef {[number, number, number]} Point */

/**
 * A building 8 m wide, 6 m deep and 8 m high, with its front at z = 0, on 24 m of ground. Its faces ripple by a
 * centimetre, so that no simplifier can flatten them for nothing.
 * @param {number} wanted About so many triangles.
 * @returns {Uint8Array<ArrayBuffer>} A binary STL.
 */
export function rippledBuilding(wanted) {
  /** @type {[Point, Point, Point][]} A corner, and two sides. */
  const faces = [
    [
      [-4, 0, 0],
      [8, 0, 0],
      [0, 8, 0],
    ],
    [
      [-4, 0, -6],
      [8, 0, 0],
      [0, 8, 0],
    ],
    [
      [-4, 0, -6],
      [0, 0, 6],
      [0, 8, 0],
    ],
    [
      [4, 0, -6],
      [0, 0, 6],
      [0, 8, 0],
    ],
    [
      [-4, 8, -6],
      [8, 0, 0],
      [0, 0, 6],
    ],
    [
      [-12, -0.01, -15],
      [24, 0, 0],
      [0, 0, 24],
    ],
  ];
  const across = Math.round(Math.sqrt(wanted / 2 / faces.length));
  const count = 2 * across * across * faces.length;
  const file = new DataView(new ArrayBuffer(84 + 50 * count));
  file.setUint32(80, count, true);
  let at = 84;
  for (const [corner, u, v] of faces) {
    /** @type {(i: number, j: number) => number[]} */
    const point = (i, j) => {
      const ripple = 0.01 * Math.sin((i / across) * 5 * Math.PI) * Math.sin((j / across) * 5 * Math.PI);
      return corner.map(
        (x, k) => x + ((u[k] ?? 0) * i + (v[k] ?? 0) * j) / across + (u[k] || v[k] ? 0 : ripple),
      );
    };
    for (let cell = 0; cell < across * across; cell++) {
      const [i, j] = [cell % across, Math.floor(cell / across)];
      for (const third of [point(i + 1, j), point(i, j + 1)]) {
        [...point(i, j), ...third, ...point(i + 1, j + 1)].forEach((x, k) =>
          file.setFloat32(at + 12 + 4 * k, x, true),
        );
        at += 50;
      }
    }
  }
  return new Uint8Array(file.buffer);
}
