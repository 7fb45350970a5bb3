import qrcode from "qrcode-generator";

export const mostBytes = 2953;
const quietZone = 4;

/** Draws a pixel for each module. `text` is ASCII, and at most `mostBytes` long. */
export function drawQrCode(canvas: HTMLCanvasElement, text: string): void {
  const code = qrcode(0, "L");
  code.addData(text);
  code.make();
  const modules = code.getModuleCount();
  canvas.width = canvas.height = modules + 2 * quietZone;
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.translate(quietZone, quietZone);
  code.renderTo2dContext(pen, 1);
}
