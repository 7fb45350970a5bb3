/** Pictures from WebXR's camera, whose texture lasts one frame and has its bottom row first. */
import type { Picture } from "../bindings/marker.js";

interface Camera {
  width: number;
  height: number;
}
interface Binding {
  getCameraImage(camera: Camera): WebGLTexture | null;
}

const longestSide = 1280;

export class CameraAccess {
  private readonly binding: Binding;
  private pending?: { fence: WebGLSync; picture: Picture; deliver: (picture: Picture) => void };
  private readonly source: WebGLFramebuffer;
  private readonly target: WebGLFramebuffer;
  private readonly copy: WebGLRenderbuffer;
  private readonly pixels: WebGLBuffer;

  constructor(
    session: XRSession,
    private readonly gl: WebGL2RenderingContext,
  ) {
    this.binding = new XRWebGLBinding(session, gl) as unknown as Binding;
    this.source = gl.createFramebuffer();
    this.target = gl.createFramebuffer();
    this.copy = gl.createRenderbuffer();
    this.pixels = gl.createBuffer();
  }

  get busy(): boolean {
    return this.pending !== undefined;
  }

  /** Starts to read a picture, which a later poll() delivers. The GPU is never waited for. */
  request(view: XRView, deliver: (picture: Picture) => void): void {
    const { gl } = this;
    const picture = this.copySmall(view);
    if (!picture) return;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.pixels);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, picture.rgba.length, gl.STREAM_READ);
    gl.readPixels(0, 0, picture.width, picture.height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    if (fence) this.pending = { fence, picture, deliver };
  }

  poll(): void {
    const { gl, pending } = this;
    if (!pending || gl.getSyncParameter(pending.fence, gl.SYNC_STATUS) !== gl.SIGNALED) return;
    gl.deleteSync(pending.fence);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.pixels);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pending.picture.rgba);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    this.pending = undefined;
    pending.deliver(pending.picture);
  }

  /** For a photo, which may wait. */
  readNow(view: XRView): ImageData | undefined {
    const picture = this.copySmall(view);
    if (!picture) return undefined;
    this.gl.readPixels(
      0,
      0,
      picture.width,
      picture.height,
      this.gl.RGBA,
      this.gl.UNSIGNED_BYTE,
      picture.rgba,
    );
    return new ImageData(picture.rgba, picture.width, picture.height);
  }

  close(): void {
    for (const framebuffer of [this.source, this.target]) this.gl.deleteFramebuffer(framebuffer);
    this.gl.deleteRenderbuffer(this.copy);
    this.gl.deleteBuffer(this.pixels);
  }

  /** Leaves the copy, turned the right way up, bound for reading. */
  private copySmall(view: XRView): Picture | undefined {
    const { gl } = this;
    const { camera } = view as { camera?: Camera | null };
    const texture = camera && this.binding.getCameraImage(camera);
    if (!camera || !texture) return undefined;
    const scale = Math.min(1, longestSide / Math.max(camera.width, camera.height));
    const [width, height] = [Math.round(camera.width * scale), Math.round(camera.height * scale)];
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.copy);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, width, height);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.source);
    gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.target);
    gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, this.copy);
    gl.blitFramebuffer(
      0,
      0,
      camera.width,
      camera.height,
      0,
      height,
      width,
      0,
      gl.COLOR_BUFFER_BIT,
      gl.LINEAR,
    );
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.target);
    const p = (index: number): number => view.projectionMatrix[index] ?? 0;
    const rgba = new Uint8ClampedArray(width * height * 4);
    return {
      rgba,
      width,
      height,
      lens: [(p(5) * height) / 2, ((1 - p(8)) * width) / 2, ((1 + p(9)) * height) / 2],
    };
  }
}
