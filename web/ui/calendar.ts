/** The timeline's years and seasons, and the hour of the shadows. */
import type { App } from "./app.js";
import { byId, element, setText } from "./dom.js";

const millisecondsInADay = 86_400_000;
const daysInAYear = 365.2425;
const labelWidth = 46;

/** The first of each month or year within the days, as few as fit, each with its name. */
function labelsOf(start: number, days: number, most: number): [number, string][] {
  const months =
    [1, 2, 3, 6, 12, 24, 60, 120, 600, 6000].find((each) => days / (30.4 * each) <= most) ?? Infinity;
  const first = new Date(start * millisecondsInADay);
  const labels: [number, string][] = [];
  for (
    let month = Math.ceil((first.getUTCFullYear() * 12 + first.getUTCMonth()) / months) * months;
    month < Infinity;
    month += months
  ) {
    const date = new Date(new Date(0).setUTCFullYear(0, month));
    const day = date.getTime() / millisecondsInADay - start;
    if (!(day <= days)) break;
    const name =
      month % 12 === 0 ? String(month / 12) : date.toLocaleString("en", { month: "short", timeZone: "UTC" });
    if (day >= 0) labels.push([day, name]);
  }
  return labels;
}

function showYears(app: App, length: number, years: HTMLElement): void {
  const { start, daysInAStep, southern } = app.studio.calendar();
  const days = Math.max(length * daysInAStep, 1e-6);
  const width = years.clientWidth;
  const yearWidth = (width * daysInAYear) / days;
  // The band starts with winter, on the first of December or of June.
  const sinceWinter = (start + (southern ? 214 : 31)) / daysInAYear;
  years.style.setProperty("--year", `${yearWidth}px`);
  years.style.setProperty("--winter", `${-(sinceWinter - Math.floor(sinceWinter)) * yearWidth}px`);
  years.replaceChildren(
    ...labelsOf(start, days, width / labelWidth).map(([day, name]) => {
      const label = element("span", {}, name);
      label.style.left = `${(100 * day) / days}%`;
      return label;
    }),
  );
}

export function connectCalendar(app: App): void {
  const years = byId("years", HTMLElement);
  const slider = byId("hour", HTMLInputElement);
  slider.oninput = app.does(() => app.studio.setHour(slider.valueAsNumber));
  let shown = "";
  new ResizeObserver(() => {
    if (!years.hidden) showYears(app, app.studio.status().length, years);
  }).observe(years);
  app.watch(({ date, hour, goodRevision, length }) => {
    years.hidden = !date;
    byId("timeline", HTMLElement).classList.toggle("dated", Boolean(date));
    byId("sun", HTMLElement).hidden = hour < 0;
    if (!date) return;
    const clock = `${Math.floor(hour)}:${String(Math.round((hour % 1) * 60)).padStart(2, "0")}`;
    slider.valueAsNumber = hour;
    slider.ariaValueText = clock;
    setText(byId("clock", HTMLElement), clock);
    if (shown !== `${goodRevision} ${length}`) showYears(app, length, years);
    shown = `${goodRevision} ${length}`;
  });
}
