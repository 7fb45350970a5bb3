/** Turns a frame of WebXR into the numbers that src/wasm/xr.cpp reads. */

enum Kind {
  Controller,
  Hand,
  Transient,
  Gaze,
}

const sides = { none: 0, left: 1, right: 2 };
const gamepadId = -1;

interface Buttons {
  squeeze: boolean;
  menu: boolean;
  back: boolean;
  stick: number[];
}

/** A press or a release. They are queued, so that a tap shorter than a frame is not missed. */
interface Change {
  down: boolean;
  cancelled: boolean;
  poses: number[];
}

interface Tracked {
  id: number;
  down: boolean;
  completed: boolean;
  changes: Change[];
}

/** Where a frame is drawn. */
export interface Target {
  framebuffer: number;
  viewportOf: (view: XRView) => Pick<XRViewport, "x" | "y" | "width" | "height"> | undefined;
}

export interface World {
  depths(frame: XRFrame, view: XRView): number[];
  numbers(frame: XRFrame): number[];
}

const noWorld = [0, 0, 0, 0, 0, 0];
const noButtons: Buttons = { squeeze: false, menu: false, back: false, stick: [0, 0] };

function kindOf(source: XRInputSource): Kind {
  if (source.targetRayMode === "gaze") return Kind.Gaze;
  if (source.targetRayMode !== "tracked-pointer") return Kind.Transient;
  return source.hand || source.profiles.some((profile) => profile.includes("hand"))
    ? Kind.Hand
    : Kind.Controller;
}

/** A touchpad counts as a stick only while it is pressed, so that a resting thumb moves nothing. */
function controllerButtons({ buttons, axes }: Gamepad): Buttons {
  const pressed = (index: number): boolean => buttons[index]?.pressed ?? false;
  const pad = pressed(2) ? [axes[0] ?? 0, axes[1] ?? 0] : undefined;
  const padMiddle = pad !== undefined && Math.hypot(...pad) < 0.4;
  const stick = pad?.map((x) => (padMiddle ? 0 : x / Math.hypot(...pad))) ?? [axes[2] ?? 0, axes[3] ?? 0];
  return { squeeze: pressed(1), menu: pressed(3) || pressed(4) || padMiddle, back: pressed(5), stick };
}

function gamepadButtons({ buttons, axes }: Gamepad): Buttons & { select: boolean } {
  const pressed = (...indices: number[]): boolean => indices.some((index) => buttons[index]?.pressed);
  const cross = Number(pressed(15)) - Number(pressed(14));
  const stick = [cross || (axes[0] ?? 0), axes[1] ?? 0];
  return { select: pressed(0, 7), back: pressed(1), menu: pressed(2, 3), squeeze: pressed(5, 6), stick };
}

function flatten({ squeeze, menu, back, stick }: Buttons, select: boolean, cancelled: boolean): number[] {
  return [...[select, squeeze, menu, back, cancelled].map(Number), ...stick];
}

export class InputReader {
  private readonly tracked = new Map<XRInputSource, Tracked>();
  private nextId = 0;
  private gamepadUsed = false;

  /** `eyeHeight` lifts a space that starts at the eyes, so that 0 is about the floor. */
  constructor(
    private readonly session: XRSession,
    readonly space: XRReferenceSpace,
    readonly eyeHeight: number,
  ) {
    session.addEventListener("selectstart", (event) => this.queue(event, true));
    session.addEventListener("select", (event) => (this.track(event.inputSource).completed = true));
    session.addEventListener("selectend", (event) => this.queue(event, false));
  }

  /** `world` is what web/ar/world.ts knows; in VR, nothing. */
  read(frame: XRFrame, target: Target, world?: World): Float32Array {
    const { framebuffer, viewportOf } = target;
    const viewer = frame.getViewerPose(this.space);
    const head = this.pose(viewer?.transform);
    const eyes = (viewer?.views ?? []).map((view) => {
      const { x = 0, y = 0, width = 1, height = 1 } = viewportOf(view) ?? {};
      const depths = world?.depths(frame, view) ?? [];
      return [
        ...this.pose(view.transform),
        ...view.projectionMatrix,
        x,
        y,
        width,
        height,
        depths.length,
        ...depths,
      ];
    });
    const sources = [...this.sources(frame), ...this.gamepad(head)];
    const focused = Number(this.session.visibilityState === "visible");
    const header = [...head, framebuffer, this.frameRate(), focused];
    return new Float32Array([
      ...header,
      eyes.length,
      ...eyes.flat(),
      sources.length,
      ...sources.flat(),
      ...(world?.numbers(frame) ?? noWorld),
    ]);
  }

  /** Or 0, and the studio learns it. ARCore runs at 30, and Chrome does not say so. */
  private frameRate(): number {
    return this.session.frameRate ?? (this.session.interactionMode === "screen-space" ? 30 : 0);
  }

  pose(transform?: XRRigidTransform): number[] {
    if (!transform) return [0];
    const { position: p, orientation: q } = transform;
    return [1, p.x, p.y + this.eyeHeight, p.z, q.x, q.y, q.z, q.w];
  }

  private poses(frame: XRFrame, source: XRInputSource): number[] {
    const of = (space?: XRSpace): number[] =>
      this.pose(space ? frame.getPose(space, this.space)?.transform : undefined);
    return [...of(source.targetRaySpace), ...of(source.gripSpace)];
  }

  private track(source: XRInputSource): Tracked {
    const tracked = this.tracked.get(source) ?? {
      id: this.nextId++,
      down: false,
      completed: false,
      changes: [],
    };
    this.tracked.set(source, tracked);
    return tracked;
  }

  private queue({ inputSource, frame }: XRInputSourceEvent, down: boolean): void {
    const tracked = this.track(inputSource);
    tracked.changes.push({
      down,
      cancelled: !down && !tracked.completed,
      poses: this.poses(frame, inputSource),
    });
    tracked.completed = false;
  }

  private joints(frame: XRFrame, hand?: XRHand): number[] {
    const joints = [...(hand?.values() ?? [])].map((joint) => frame.getJointPose?.(joint, this.space));
    if (!joints.every((joint) => joint !== undefined && joint !== null)) return [0];
    return [
      joints.length,
      ...joints.flatMap(({ transform, radius }) => [...this.pose(transform).slice(1, 4), radius ?? 0.008]),
    ];
  }

  private sources(frame: XRFrame): number[][] {
    const present = [...this.session.inputSources];
    for (const source of present) this.track(source);
    return [...this.tracked].flatMap(([source, tracked]) => {
      const change = tracked.changes.shift();
      const here = present.includes(source);
      const kind = kindOf(source);
      // A device cancels the press of a controller that it loses; the studio should see the loss itself.
      if (!here && (!change || kind !== Kind.Transient)) {
        this.tracked.delete(source);
        return [];
      }
      tracked.down = change?.down ?? tracked.down;
      // A hand's gamepad has other meanings, and a gaze's is read as a controller's.
      const buttons = source.gamepad && kind !== Kind.Hand ? controllerButtons(source.gamepad) : noButtons;
      const poses = change?.poses ?? this.poses(frame, source);
      const joints = here ? this.joints(frame, source.hand) : [0];
      return [
        [
          tracked.id,
          kind,
          sides[source.handedness],
          ...poses,
          ...flatten(buttons, tracked.down, change?.cancelled ?? false),
          ...joints,
        ],
      ];
    });
  }

  /** An ordinary gamepad points where the head does, from its first use on. */
  private gamepad(head: number[]): number[][] {
    const pad = (navigator.getGamepads?.() ?? []).find((candidate) => candidate?.mapping === "standard");
    this.gamepadUsed = pad ? this.gamepadUsed || pad.buttons.some((button) => button.pressed) : false;
    if (!pad || !this.gamepadUsed) return [];
    const buttons = gamepadButtons(pad);
    return [[gamepadId, Kind.Gaze, sides.none, ...head, 0, ...flatten(buttons, buttons.select, false), 0]];
  }
}
