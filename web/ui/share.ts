import type { App } from "./app.js";
import { button, byId, copyFrom, dialog, setText } from "./dom.js";

const longestInChat = 2000;

function caveats(link: string, fitsQrCode: boolean, faulty: boolean): string {
  const local = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  return [
    faulty && "The text has errors, and the link carries them.",
    !fitsQrCode && "This link is too long for a QR code.",
    link.length > longestInChat && "Chat apps may cut a link this long; Save gives a file to send.",
    local && "This address opens only on this computer. Share from a hosted Pleach to reach others.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Returns a function that shares another design than the open one. */
export function connectShare(app: App): (text: string) => void {
  const sheet = dialog("share");
  const field = byId("link", HTMLInputElement);
  const picture = byId("qr", HTMLCanvasElement);
  const outcome = byId("share-outcome", HTMLElement);
  field.onfocus = (): void => field.select();

  const show = async (text?: string): Promise<void> => {
    const base = location.origin + location.pathname;
    const link = (field.value = text ? app.module.linkOf(text, base) : app.studio.link(base));
    setText(outcome, "");
    picture.hidden = true;
    sheet.showModal();
    const { drawQrCode, mostBytes } = await import("./qr.js");
    const fits = link.length <= mostBytes;
    if (fits) drawQrCode(picture, link);
    picture.hidden = !fits;
    setText(byId("share-caveats", HTMLElement), caveats(link, fits, app.studio.diagnostics().length > 0));
  };
  const copy = async (): Promise<void> => setText(outcome, await copyFrom(field));
  const send = (): void => {
    navigator.share({ title: app.studio.title(), url: field.value }).catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === "AbortError")) void copy();
    });
  };
  button("show-share", () => void show());
  button("sheet", () => {
    import("../ar/sheet.js")
      .then(({ offerSheet }) => offerSheet(app, field.value))
      .catch(() => setText(outcome, "The sheet could not be loaded. Check the connection."));
  });
  button("copy", () => void copy());
  button("send", send).hidden = !("share" in navigator);
  return (text) => void show(text);
}
