import { PNG } from "pngjs";

export function countRed(png) {
  const { data } = PNG.sync.read(png);
  return data.filter((red, i) => i % 4 === 0 && red > 2 * data[i + 1] + 30).length;
}
