/** What an AR session knows of the real world, as the numbers that src/wasm/xr.cpp reads. Every part is optional. */
import { remember } from "../storage/preferences.js";
import type { Immersion } from "../bindings/studio.js";
import type { InputReader, World } from "../xr/input.js";
import { Anchoring } from "./anchoring.js";
import { CameraAccess } from "./camera-access.js";
import { Tracking } from "./tracking.js";

interface LightEstimate {
  primaryLightDirection: DOMPointReadOnly;
  primaryLightIntensity: DOMPointReadOnly;
  sphericalHarmonicsCoefficients: Float32Array;
}
interface LitSession extends XRSession {
  requestLightProbe?(): Promise<object>;
}
interface LitFrame extends XRFrame {
  getLightEstimate?(probe: object): LightEstimate | null;
}

const depthGrid = 48; // As View::depthGrid.
const farAway = 1000;

export class RealWorld implements World {
  readonly camera?: CameraAccess;
  private readonly anchoring: Anchoring;
  private tracking?: Tracking;
  private hitSource?: XRHitTestSource;
  private hitSpace?: XRSpace;
  private viewerSpace?: XRSpace;
  private lightProbe?: object;
  private sighting?: number[];
  private closed = false;

  constructor(
    private readonly session: LitSession,
    gl: WebGL2RenderingContext,
    private readonly input: InputReader,
    private readonly immersion: Immersion,
    remembers: () => boolean,
  ) {
    this.anchoring = new Anchoring(session, remembers, () =>
      this.say("It could not be anchored, so it may drift. If it does, move it back."),
    );
    if (this.has("camera-access")) this.camera = new CameraAccess(session, gl);
    if (this.has("hit-test"))
      void session.requestReferenceSpace("viewer").then((space) => (this.viewerSpace = space));
    if (this.has("light-estimation"))
      session.requestLightProbe?.().then(
        (probe) => (this.lightProbe = probe),
        () => undefined,
      );
  }

  numbers(frame: XRFrame): number[] {
    const { input, sighting = [0] } = this;
    this.sighting = undefined;
    this.followPointer();
    const hit = this.hitSource && frame.getHitTestResults(this.hitSource)[0]?.getPose(input.space);
    const { anchor } = this.anchoring;
    const anchored =
      anchor && frame.trackedAnchors?.has(anchor)
        ? frame.getPose(anchor.anchorSpace, input.space)
        : undefined;
    const planes = this.planes(frame);
    return [
      ...input.pose(hit?.transform),
      ...input.pose(anchored?.transform),
      ...sighting,
      ...this.light(frame),
      planes.length,
      ...planes.flat(),
      0,
    ];
  }

  depths(frame: XRFrame, view: XRView): number[] {
    const sensed =
      this.has("depth-sensing") && this.session.depthUsage === "cpu-optimized"
        ? frame.getDepthInformation(view)
        : undefined;
    if (!sensed) return [];
    const at = (cell: number): number => (cell + 0.5) / depthGrid;
    return Array.from(
      { length: depthGrid ** 2 },
      (_, i) => sensed.getDepthInMeters(at(i % depthGrid), at(Math.floor(i / depthGrid))) || farAway,
    );
  }

  /** Makes the anchor that the studio asks for, and looks for the sheet until the design is placed. */
  afterFrame(frame: XRFrame): void {
    const { input } = this;
    const wanted = this.immersion.takeAnchorRequest();
    if (wanted) {
      const [x, y = 0, z, qx, qy, qz, w] = wanted;
      this.anchoring.replace(
        frame,
        new XRRigidTransform({ x, y: y - input.eyeHeight, z }, { x: qx, y: qy, z: qz, w }),
        input.space,
      );
    }
    this.camera?.poll();
    const view = frame.getViewerPose(input.space)?.views[0];
    if (!this.camera || !view || this.immersion.siteState().placed) return;
    const tracking = (this.tracking ??= new Tracking(() =>
      this.say("The sheet cannot be tracked here. Tap to place it."),
    ));
    if (this.camera.busy || tracking.busy) return;
    // The answer comes some frames later, and goes with the pose that the picture was taken from.
    const from = input.pose(view.transform);
    this.camera.request(view, (picture) =>
      tracking.look(
        picture,
        (found) => (this.sighting = found ? [...from, 1, ...found.slice(0, 7)] : undefined),
      ),
    );
  }

  close(): void {
    this.closed = true;
    this.tracking?.close();
    this.camera?.close();
  }

  /** Promises may settle after the session has ended. */
  private say(message: string): void {
    if (!this.closed) this.immersion.say(message);
  }

  private has(feature: string): boolean {
    return this.session.enabledFeatures?.includes(feature) ?? false;
  }

  /** The reticle lies where a hand or controller points, or else in the middle of the view. */
  private followPointer(): void {
    const pointers = [...this.session.inputSources].filter(
      (source) => source.targetRayMode === "tracked-pointer",
    );
    const side = remember("left-handed") === "true" ? "left" : "right";
    const space =
      (pointers.find((source) => source.handedness === side) ?? pointers[0])?.targetRaySpace ??
      this.viewerSpace;
    if (!this.viewerSpace || !space || space === this.hitSpace) return;
    this.hitSpace = space;
    this.hitSource?.cancel();
    this.hitSource = undefined;
    this.session.requestHitTestSource?.({ space })?.then(
      (source) => (this.hitSpace === space ? (this.hitSource = source) : source.cancel()),
      () => undefined,
    );
  }

  /** The direction is rounded, so that its flicker does not have the shadows redrawn in every frame. */
  private light(frame: LitFrame): number[] {
    const estimate = this.lightProbe && frame.getLightEstimate?.(this.lightProbe);
    if (!estimate) return [0];
    const { x, y, z } = estimate.primaryLightDirection;
    const ambient = (estimate.sphericalHarmonicsCoefficients[1] ?? 0) * 0.282;
    return [
      1,
      ...[x, y, z].map((part) => Math.round(part * 50) / 50),
      ambient + estimate.primaryLightIntensity.y / 3,
    ];
  }

  private planes(frame: XRFrame): number[][] {
    return [...((this.has("plane-detection") && frame.detectedPlanes) || [])].flatMap((plane) => {
      const pose = frame.getPose(plane.planeSpace, this.input.space);
      const [xs, zs] = [plane.polygon.map(({ x }) => x), plane.polygon.map(({ z }) => z)];
      if (!pose || xs.length < 3) return [];
      return [
        [
          ...this.input.pose(pose.transform),
          Math.min(...xs),
          Math.min(...zs),
          Math.max(...xs),
          Math.max(...zs),
        ],
      ];
    });
  }
}
