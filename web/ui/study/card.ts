/** The card with the studies' figures, their progress, and the ways to compare and report them. */
import { Pane } from "../../bindings/studio.js";
import type { App } from "../app.js";
import { byId, element, setPressed, setText } from "../dom.js";
import { sentence, tellHeadset } from "../notices.js";
import { connectPlace } from "./place.js";
import { connectReport } from "./report.js";
import { seedsCompared, StudySession } from "./session.js";

const mostHeadlines = 3;

function wordsOf({ phase, failure, presented, kept }: StudySession, app: App): string[] {
  if (phase === "placeless") return ["A study needs to know where on Earth it is."];
  if (phase === "failed") return [failure];
  if (phase === "stopped") return ["Stopped."];
  if (!presented) return [phase === "running" ? "Growing…" : "The figures come once growth has paused."];
  const { headlines } = presented;
  const more = headlines.length - mostHeadlines;
  return [
    ...headlines.slice(0, mostHeadlines),
    ...(more > 0 ? [`Plots has ${more} more.`] : []),
    ...(kept?.text === app.studio.goodText() && kept.step === app.studio.status().now
      ? ["This is kept as A. Change the design, and it is B: the tools now change it from its start."]
      : []),
  ];
}

export function connectCard(app: App): void {
  const card = byId("study", HTMLElement);
  const session = new StudySession(app);
  const action = (label: string, title: string, act: () => void): HTMLButtonElement =>
    element("button", { title, onclick: app.does(act) }, label);
  const askPlace = connectPlace(app);
  const bar = element("progress", { ariaLabel: "Progress of the study" });
  const words = element("div", { role: "status" });
  const doubts = element("p", { className: "doubt" });
  const stop = action("Stop", "Cancel the study", () => session.stop());
  const again = action("Run again", "", () => session.run());
  const place = action("Place…", "Choose the place, or a weather file", askPlace);
  const plots = action("Plots", "All the figures, the plots and the maps", () => app.studio.run("studies"));
  const sunPath = action("Sun path", "Draw the sun's path over the site", () => app.studio.run("sun-path"));
  const seeds = action(`${seedsCompared} seeds`, "Grow it several times, and give each figure's spread", () =>
    session.compareSeeds(!session.manySeeds),
  );
  const keep = action("Compare", "Keep this as variant A, to set your changes beside it", () =>
    session.keep(!session.kept),
  );
  const report = action("Report…", "Download a report, or the figures as CSV", connectReport(app, session));
  const shift = action("Shift the weather", "Allow for the weather file's clock", () => {
    app.rewrite(app.module.withSetting(app.studio.text(), "weather-shift", session.presented?.shift ?? "0"));
  });
  card.append(
    words,
    doubts,
    bar,
    element("div", { className: "row" }, stop, again, plots, report, keep, seeds, sunPath, place, shift),
  );

  let [said, told] = ["", ""];
  session.onChange = (): void => {
    const { phase, presented, progress } = session;
    const lines = wordsOf(session, app);
    // A screen reader is told the figures once, when they are final.
    words.ariaBusy = String(phase === "running");
    if (lines.join() !== said)
      words.replaceChildren(
        ...lines.map((line) => element("p", {}, ...(presented ? [line] : sentence(line)))),
      );
    said = lines.join();
    if (said !== told && phase !== "running" && phase !== "waiting") {
      told = said;
      tellHeadset(lines[0] ?? "");
    }
    const caveats = [
      ...(presented?.clearSky ? ["With no weather file, the sky is always clear."] : []),
      ...(presented?.doubts ?? []),
    ];
    setText(doubts, caveats.join(" ").replaceAll("`", ""));
    bar.value = progress;
    bar.hidden = stop.hidden = phase !== "running";
    again.hidden = phase !== "stopped" && phase !== "failed";
    shift.hidden = !presented?.shift;
    report.hidden = phase !== "done";
    keep.hidden = phase !== "done" && !session.kept;
    seeds.hidden = phase !== "done" && !session.manySeeds;
    plots.hidden = sunPath.hidden = phase === "placeless";
    setPressed(seeds, session.manySeeds);
    setPressed(keep, session.kept !== undefined);
  };
  session.onChange();
  app.watch(({ hasStudies, pane, showsSunPath }) => {
    app.studio.editFromStart(hasStudies && session.kept !== undefined);
    card.hidden = !hasStudies || app.lending;
    setPressed(plots, pane === Pane.Studies);
    setPressed(sunPath, showsSunPath);
  });
}
