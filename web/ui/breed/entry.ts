/** The ways into breeding and steering. Each loads its code when first used. */
import type { App } from "../app.js";
import { button, dialog } from "../dom.js";
import { report } from "../notices.js";

export function connectBreeding(app: App, share: (text: string) => void): void {
  const chooser = dialog("breed");
  const failed = (): void => report("That could not be loaded. Check the connection and reload.");
  const way = (id: string, start: () => void): unknown =>
    button(
      id,
      app.does(() => {
        chooser.close();
        start();
      }),
    );
  button("show-breed", () => chooser.showModal());
  way("breed-by-eye", () => app.studio.run("by-eye"));
  way("breed-by-hand", () => app.studio.run("breeder"));
  way("breed-automatically", () => void import("./evolution.js").then(({ evolve }) => evolve(app), failed));

  let serving = false;
  app.watch(() => {
    const job = app.studio.takeJob();
    if (job)
      import("./steering.js").then(
        (steering) => (job === "steer" ? steering.steer : steering.downloadSchedule)(app),
        failed,
      );
    const taken = app.studio.takeDesign();
    if (taken && app.open({ text: taken })) app.keepWork(true);
    if (serving || !app.module.breedingState(app.studio)) return;
    serving = true;
    import("./by-eye.js").then(({ serveBreedingGrid }) => serveBreedingGrid(app, share), failed);
  });
}
