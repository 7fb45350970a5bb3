/** The dialog that downloads a study's report or its figures. The pictures are of the person's own view. */
import type { Illustrations } from "../../bindings/lab.js";
import { offerDownload } from "../../storage/downloads.js";
import type { Lab } from "../../workers/lab-client.js";
import type { App } from "../app.js";
import { element } from "../dom.js";
import { settle, still } from "../export/still.js";
import { Job } from "../job-card.js";
import type { Studied, StudySession } from "./session.js";
import { sheet } from "../sheet.js";

const pictureSize: [number, number] = [1440, 760];

/** Those of `labels` that it has, and its own last if that is `ending`. The last picture is taken first, since it frames them all. */
async function illustrate(
  app: App,
  job: Job,
  lab: Lab,
  studied: Studied,
  labels: string[],
  ending: boolean,
): Promise<Illustrations> {
  const { studio, module } = app;
  const { milestones } = await lab.call("present", [studied.runs]);
  const steps = new Set(milestones.filter(({ label }) => labels.includes(label)).map(({ step }) => step));
  if (ending) steps.add(studied.step);
  const own = module.readLink(studio.link(studied.text, [], ""));
  const giveBack = app.lend(
    { text: studied.text, step: studied.step, view: "view" in own ? own.view : undefined },
    () => job.finish("stopped"),
    studied.files,
  );
  const end = (job.onStop = (): void => {
    job.onStop = app.fixedSize = undefined;
    giveBack();
  });
  studio.preview(false);
  app.fixedSize = pictureSize;
  const views: Illustrations["views"] = [];

  await app.readyFiles();
  for (const step of [...new Set([studied.step, ...steps])].sort((a, b) => b - a)) {
    if (job.stopped) break;
    studio.seek(step);
    if (step === studied.step) {
      await settle(app, job, () =>
        job.show(
          Math.min(app.simulation.summary.step / Math.max(step, 1), 1) / 2,
          "Growing it for the pictures…",
        ),
      );
      if (job.stopped) break;
      studio.holdView();
    }
    if (!steps.has(step)) continue;
    job.show((1 + views.length / steps.size) / 2, `Taking picture ${views.length + 1} of ${steps.size}…`);
    const picture = await still(app, job, "image/jpeg", { frames: 16, milliseconds: 1500 });
    const caption = studio.status().date || `Step ${step}`;
    if (picture) views.unshift({ caption, jpeg: new Uint8Array(await picture.arrayBuffer()) });
  }
  const files = job.stopped ? new Map<string, Blob>() : await studied.files.usedBy(studio.fileNames());
  // Once the job has stopped, this never settles.
  const shared = await lab.call("share", studied.text, files);
  studio.seek(studied.step);
  const link = studio.link(shared.text, shared.files, location.origin + location.pathname);
  end();
  return { views, link, changes: shared.changes };
}

/** Returns what opens it. */
export function connectReport(app: App, session: StudySession): () => void {
  const years = element("div", { className: "years", role: "group", ariaLabel: "Pictures" });
  const download = (asReport: boolean): void => {
    dialog.close();
    const { studied } = session;
    const boxes = [...years.querySelectorAll("input")];
    const labels = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    const ending = boxes.at(-1)?.checked ?? true;
    const job = new Job(app, asReport ? "Report" : "Figures");
    job.run(async () => {
      const lab = job.lab();
      const variants = studied.map(({ runs }) => runs);
      const illustrations: Illustrations[] = [];
      for (const one of asReport ? studied : [])
        illustrations.push(await illustrate(app, job, lab, one, labels, ending));
      const bytes = await (asReport
        ? lab.call("report", variants, illustrations)
        : lab.call("studyCsv", variants));
      offerDownload(
        app,
        asReport ? "-report.html" : "-study.csv",
        new Blob([bytes], { type: asReport ? "text/html" : "text/csv" }),
      );
      return "it is among your downloads";
    });
  };
  const dialog = sheet(
    "report",
    "Report",
    element(
      "p",
      {},
      "One file that prints well, with the figures, the plant schedule, the method and the design's link. It has pictures from your view, of:",
    ),
    years,
    element(
      "div",
      { className: "actions" },
      element(
        "button",
        { className: "primary", autofocus: true, onclick: () => download(true) },
        "Download report",
      ),
      element("button", { onclick: () => download(false) }, "Download CSV"),
    ),
  );
  return () => {
    years.replaceChildren(
      ...(session.presented?.milestones ?? []).map(({ label, usual }) =>
        element("label", {}, element("input", { type: "checkbox", checked: usual, value: label }), label),
      ),
    );
    dialog.showModal();
  };
}
