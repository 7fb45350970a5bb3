/** Passes the canvas's events to the studio. */
import type { App } from "./app.js";
import { byId } from "./dom.js";
import { notify } from "./notices.js";
import { Phase } from "../bindings/studio.js";

const pixelsPerLine = 32;

function connectPointers(app: App): void {
  const { canvas, studio } = app;
  const phases = {
    pointerdown: Phase.Press,
    pointermove: Phase.Move,
    pointerup: Phase.Release,
    pointercancel: Phase.Cancel,
  } as const;
  for (const name of Object.keys(phases) as (keyof typeof phases)[]) {
    canvas.addEventListener(name, (event) => {
      if (name === "pointerdown" && event.isTrusted) canvas.setPointerCapture(event.pointerId);
      const secondary = event.button > 0 || event.shiftKey;
      studio.pointer(
        phases[name],
        event.pointerId,
        event.offsetX,
        event.offsetY,
        event.pointerType === "touch",
        secondary,
      );
      app.redraw();
    });
  }
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  const wheel = app.does((event: WheelEvent) => {
    event.preventDefault();
    // A trackpad's pinch comes as small wheel events with Control held.
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? (event.ctrlKey ? 4 : 1) : pixelsPerLine;
    studio.wheel(event.offsetX, event.offsetY, event.deltaY * scale);
  });
  canvas.addEventListener("wheel", wheel, { passive: false });
}

function connectKeys(app: App): void {
  for (const name of ["keydown", "keyup"] as const) {
    addEventListener(name, (event) => {
      const forView = event.target === app.canvas || event.target === document.body;
      if (!forView || event.altKey) return;
      if (app.studio.key(event.key, name === "keydown", event.ctrlKey || event.metaKey, event.shiftKey)) {
        event.preventDefault();
      }
      app.redraw();
    });
  }
}

/** A canvas calls up no keyboard on a touch screen, so a real field stands in for the panel's. */
function connectTouchTyping(app: App): void {
  const field = byId("keys", HTMLInputElement);
  let touched = false;
  app.canvas.addEventListener("pointerdown", (event) => (touched = event.pointerType === "touch"));
  const press = (key: string, control = false): void => {
    app.studio.key(key, true, control, false);
    app.studio.key(key, false, false, false);
  };
  field.oninput = app.does(() => {
    press("a", true);
    for (const key of ["Backspace", ...field.value]) press(key);
  });
  field.onkeydown = app.does(({ key }: KeyboardEvent) => {
    if (key === "Enter" || key === "Escape") press(key);
  });
  app.watch(({ typing }) => {
    if (field.hidden === !(typing && touched)) return;
    field.hidden = !field.hidden;
    field.value = "";
    if (!field.hidden) field.focus();
  });
}

export function connectViewport(app: App): void {
  const { canvas, studio } = app;
  connectPointers(app);
  connectKeys(app);
  connectTouchTyping(app);
  new ResizeObserver(() => app.redraw()).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    studio.loseGraphics();
    notify(
      "graphics",
      "The browser has taken the graphics away. Your design is safe; reload if they do not return.",
    );
  });
  canvas.addEventListener("webglcontextrestored", () => {
    studio.restoreGraphics();
    notify("graphics", "");
    app.redraw();
  });
}
