/** The one anchor that the design follows, remembered between visits where the device allows. */
import { remember } from "../storage/preferences.js";

const handleKey = "anchor";

export class Anchoring {
  anchor?: XRAnchor;
  private requests = 0;

  /** `remembers` is false while what is placed is not the person's own design. */
  constructor(
    private readonly session: XRSession,
    private readonly remembers: () => boolean,
    private readonly onFailure: () => void,
  ) {
    const handle = remember(handleKey);
    if (!handle) return;
    session.restorePersistentAnchor?.(handle).then(
      (anchor) => (this.anchor = this.requests === 0 ? anchor : this.anchor),
      () => remember(handleKey, ""),
    );
  }

  /** Needs a live frame. The old anchor goes at once, so that the design does not jump back to it. */
  replace(frame: XRFrame, pose: XRRigidTransform, space: XRReferenceSpace): void {
    const request = ++this.requests;
    this.anchor?.delete();
    this.anchor = undefined;
    const made = this.session.enabledFeatures?.includes("anchors")
      ? frame.createAnchor?.(pose, space)
      : undefined;
    if (!made) return request === 1 ? this.onFailure() : undefined;
    made.then(
      (anchor) => (request === this.requests ? this.keep(anchor) : anchor.delete()),
      () => request === this.requests && this.onFailure(),
    );
  }

  /** A device keeps only a few for each site, so the last one makes room. */
  private keep(anchor: XRAnchor): void {
    this.anchor = anchor;
    if (!this.remembers()) return;
    const old = remember(handleKey);
    if (old) this.session.deletePersistentAnchor?.(old).catch(() => undefined);
    anchor.requestPersistentHandle?.().then(
      (handle) => this.anchor === anchor && remember(handleKey, handle),
      () => undefined,
    );
  }
}
