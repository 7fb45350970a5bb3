/** The Device check dialog. Its report stays in the page until the person copies it. */
import type { App } from "../app.js";
import type { Entrances } from "../../xr/entry.js";
import type { XrName } from "../../xr/features.js";
import { button, byId, copyFrom, dialog, setText } from "../dom.js";
import { Job } from "../job-card.js";
import { lastReport } from "../notices.js";
import { deviceFacts, offers } from "./facts.js";
import { CheckRun } from "./run.js";

/** Returns a function that shows it. */
export function connectCheck(app: App, entrances: Entrances): () => void {
  const sheet = dialog("check");
  const field = byId("check-report", HTMLTextAreaElement);
  const say = (text: string): void => setText(byId("check-outcome", HTMLElement), text);
  const sections = new Map<string, string[]>();
  let run: CheckRun | undefined;

  const showReport = async (heading: string, lines: string[], outcome: string): Promise<void> => {
    sections.set(heading, [heading, ...lines]);
    field.value = [await deviceFacts(app), ...sections.values()].map((part) => part.join("\n")).join("\n\n");
    byId("check-result", HTMLElement).hidden = false;
    say(outcome);
    if (!sheet.open) sheet.showModal();
  };
  const start = async (name?: XrName): Promise<void> => {
    if (Job.running || app.module.breedingState(app.studio))
      return say("Something else is at work, which would spoil the times. Let it finish, or stop it.");
    sheet.close();
    const heading = name ? `In ${name}` : "On the screen";
    if (name) await entrances[name]();
    if (name && !app.immersion) {
      const why = lastReport() || "It is not available here.";
      return showReport(heading, [`Did not start: ${why}`], why);
    }
    run = new CheckRun(app, name, (lines, outcome) => {
      run = undefined;
      void showReport(heading, lines, outcome);
    });
  };
  app.watch(() => run?.afterFrame());
  button("check-flat", () => void start());
  button("check-ar", () => void start("AR"));
  const inVr = button("check-vr", () => void start("VR"));
  button("check-copy", () => void copyFrom(field).then(say));
  return () => {
    void offers("immersive-vr").then((offered) => (inVr.hidden = !offered));
    void offers("immersive-ar").then((offered) => (byId("check-sheet", HTMLElement).hidden = offered));
    sheet.showModal();
  };
}
