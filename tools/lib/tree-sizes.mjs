// A tree's sizes as the Urban Tree Database gives them, from what `pleach grow -o FILE.json` writes.

/**
 * @typedef {[number, number, number]} Triple
 * @typedef {{from: Triple, to: Triple, radius: number}} Segment
 * @typedef {{segments: Segment[], leaves: {position: Triple, area: number}[]}} Grown
 * @typedef {{height: number, spread: number, trunk: number, leafArea: number}} Sizes
 */

const breastHeight = 1.37;

/** @type {(points: Triple[], axis: 0 | 1 | 2) => [number, number]} */
export function rangeOf(points, axis) {
  return points.reduce(
    ([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])],
    /** @type {[number, number]} */ ([Infinity, -Infinity]),
  );
}

/** @type {(grown: Grown) => Sizes} In metres, but the trunk's diameter in centimetres. */
export function sizesOf({ segments, leaves }) {
  const points = [...segments.map(({ to }) => to), ...leaves.map(({ position }) => position)];
  const [x, y, z] = [rangeOf(points, 0), rangeOf(points, 1), rangeOf(points, 2)];
  const trunks = segments.filter(({ from, to }) => from[1] <= breastHeight && to[1] > breastHeight);
  return {
    height: y[1],
    spread: (x[1] - x[0] + z[1] - z[0]) / 2,
    trunk: 200 * Math.max(0, ...trunks.map(({ radius }) => radius)),
    leafArea: leaves.reduce((sum, { area }) => sum + area, 0),
  };
}
