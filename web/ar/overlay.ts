/** The page's controls while a phone is in AR. */
import type { App } from "../ui/app.js";
import { byId, element, setText } from "../ui/dom.js";
import { offerDownload } from "../storage/downloads.js";
import type { Immersion } from "../bindings/studio.js";

function ratio(magnification: number): string {
  const tidy = (x: number): number => Number(x.toPrecision(2));
  return magnification >= 1 ? `${tidy(magnification)}:1` : `1:${tidy(1 / magnification)}`;
}

export class Overlay {
  /** Set by the Photo button. The next frame takes it. */
  wantsPhoto = false;

  private readonly bar = byId("ar-bar", HTMLElement);
  private readonly line = byId("ar-instruction", HTMLElement);
  private readonly listening = new AbortController();

  /** `hidden` names the buttons that this route has no use for. */
  constructor(
    private readonly app: App,
    private readonly immersion: Immersion,
    leave: () => void,
    hidden: string[],
  ) {
    const { signal } = this.listening;
    const actions: Record<string, () => void> = {
      leave,
      place: () => immersion.runOnSite("place"),
      "true-size": () => immersion.runOnSite("true-size"),
      survey: () => immersion.runOnSite("survey"),
      tools: () => byId("show-tools", HTMLButtonElement).click(),
      inspector: () => app.studio.run("inspector"),
      undo: () => app.studio.run("undo"),
      photo: () => (this.wantsPhoto = true),
    };
    for (const [name, action] of Object.entries(actions)) {
      const control = byId(`ar-${name}`, HTMLButtonElement);
      control.hidden = hidden.includes(name);
      control.addEventListener("click", action, { signal });
    }
    // Every touch is read from the page's own events: a second finger has none in WebXR.
    document.body.addEventListener("beforexrselect", (event) => event.preventDefault(), { signal });
    document.body.classList.add("ar");
    this.bar.hidden = false;
  }

  /** Call it before each frame. `trouble` takes the place of the studio's instruction. */
  update(trouble = ""): void {
    const footer = document.querySelector("footer");
    const notch = innerWidth - byId("scene", HTMLElement).getBoundingClientRect().right;
    this.immersion.setScreen(
      innerWidth,
      innerHeight,
      this.bar.offsetHeight,
      footer?.offsetHeight ?? 0,
      notch,
    );
    const { instruction, magnification, placed } = this.immersion.siteState();
    setText(this.line, trouble || instruction);
    this.line.hidden = !(trouble || instruction);
    setText(byId("ar-scale", HTMLElement), placed ? ratio(magnification) : "1:1");
  }

  /** Call it straight after drawing to the canvas. The camera's picture covers the photo, as it does the screen. */
  takePhoto(camera: CanvasImageSource, cameraWidth: number, cameraHeight: number): void {
    this.wantsPhoto = false;
    const { width, height } = this.app.canvas;
    const photo = element("canvas", { width, height });
    const scale = Math.max(width / cameraWidth, height / cameraHeight);
    const pen = photo.getContext("2d");
    pen?.drawImage(
      camera,
      (width - cameraWidth * scale) / 2,
      (height - cameraHeight * scale) / 2,
      cameraWidth * scale,
      cameraHeight * scale,
    );
    pen?.drawImage(this.app.canvas, 0, 0);
    photo.toBlob((blob) => blob && offerDownload(this.app, ".jpg", blob), "image/jpeg", 0.92);
  }

  close(): void {
    this.listening.abort();
    document.body.classList.remove("ar", "in-session");
    this.bar.hidden = this.line.hidden = true;
  }
}
