/** The dialog that says where on Earth a design stands. */
import type { App } from "../app.js";
import { byId, element } from "../dom.js";
import { sheet } from "../sheet.js";

const cities: Record<string, [number, number]> = {
  Amsterdam: [52.37, 4.9],
  Athens: [37.98, 23.73],
  Auckland: [-36.85, 174.76],
  Beijing: [39.9, 116.41],
  Berlin: [52.52, 13.4],
  "Buenos Aires": [-34.6, -58.38],
  Cairo: [30.04, 31.24],
  "Cape Town": [-33.92, 18.42],
  Chicago: [41.88, -87.63],
  Copenhagen: [55.68, 12.57],
  Delhi: [28.61, 77.21],
  Dubai: [25.2, 55.27],
  Helsinki: [60.17, 24.94],
  Istanbul: [41.01, 28.98],
  Lagos: [6.52, 3.38],
  Lisbon: [38.72, -9.14],
  London: [51.51, -0.13],
  "Los Angeles": [34.05, -118.24],
  Madrid: [40.42, -3.7],
  Melbourne: [-37.81, 144.96],
  "Mexico City": [19.43, -99.13],
  Nairobi: [-1.29, 36.82],
  "New York": [40.71, -74.01],
  Paris: [48.86, 2.35],
  Rome: [41.9, 12.5],
  Santiago: [-33.45, -70.67],
  "São Paulo": [-23.55, -46.63],
  Seoul: [37.57, 126.98],
  Singapore: [1.35, 103.82],
  Stockholm: [59.33, 18.07],
  Sydney: [-33.87, 151.21],
  Tokyo: [35.68, 139.69],
  Toronto: [43.65, -79.38],
  Vancouver: [49.28, -123.12],
  Vienna: [48.21, 16.37],
  Warsaw: [52.23, 21.01],
  Zürich: [47.38, 8.54],
};

/** Returns what opens it. */
export function connectPlace(app: App): () => void {
  // Text fields, since a number field drops a decimal comma.
  const field = (): HTMLInputElement =>
    element("input", { required: true, oninput: () => (city.value = "") });
  const [latitude, longitude] = [field(), field()];
  const heading = element("input");
  const city: HTMLSelectElement = element(
    "select",
    { onchange: () => ([latitude.value = "", longitude.value = ""] = cities[city.value]?.map(String) ?? []) },
    ...["", ...Object.keys(cities)].map((name) => element("option", {}, name)),
  );
  const degreesIn = (input: HTMLInputElement, most: number): number | undefined => {
    const degrees = Number(input.value.trim().replace(",", ".").replace("−", "-") || NaN);
    input.setCustomValidity(Math.abs(degrees) <= most ? "" : `Degrees from -${most} to ${most}, like 41.98`);
    return input.reportValidity() ? degrees : undefined;
  };
  // What is left as it was is not written, so that a weather file goes on giving the place.
  let before = { place: "", heading: "" };
  const use = app.does(() => {
    let text = app.studio.text();
    if ([latitude.value, longitude.value].join() !== before.place) {
      const north = degreesIn(latitude, 90);
      const east = north === undefined ? undefined : degreesIn(longitude, 180);
      if (east === undefined) return;
      text = app.module.withSetting(text, "place", `${north} ${east}`);
    }
    if (heading.value !== before.heading) {
      const degrees = degreesIn(heading, 360);
      if (degrees === undefined) return;
      text = app.module.withSetting(text, "heading", String(degrees));
    }
    app.rewrite(text);
    dialog.close();
  });
  const chooseFile = (): void => {
    dialog.close();
    byId("picker", HTMLInputElement).click();
  };
  const dialog = sheet(
    "place",
    "Place",
    element(
      "p",
      {},
      "An EPW weather file gives the place and its real light. Without one, the sky is clear on every day.",
    ),
    element(
      "div",
      { className: "fields" },
      element("label", {}, "Near", city),
      element("label", {}, "Latitude", latitude),
      element("label", {}, "Longitude", longitude),
      element("label", {}, "Heading, °", heading),
    ),
    element(
      "p",
      { className: "doubt" },
      "South and west are negative. The heading is where the top of the plan, −z, points on the compass: 0 is north, and 90 east.",
    ),
    element(
      "div",
      { className: "actions" },
      element("button", { className: "primary", onclick: use }, "Use this place"),
      element("button", { onclick: chooseFile }, "Choose a weather file…"),
    ),
  );
  return () => {
    const now = app.studio.place().map((degrees) => String(Number(degrees.toFixed(4))));
    const lacks = app.studio.lacksPlace();
    [latitude.value = "", longitude.value = ""] = lacks ? [] : now;
    heading.value = now[2] ?? "";
    before = { place: lacks ? "" : now.slice(0, 2).join(), heading: heading.value };
    dialog.showModal();
  };
}
