import { metaQuest3, XRDevice } from "iwer";

/** iwer fires `select` on the press, before `selectstart`. The specification has it just before `selectend`. */
function mendEventOrder(session: XRSession): void {
  const dispatch = session.dispatchEvent.bind(session);
  session.dispatchEvent = (event: Event): boolean => {
    const { type, frame, inputSource } = event as XRInputSourceEvent;
    if (type === "select" || type === "squeeze") return true;
    if (type === "selectend" || type === "squeezeend")
      dispatch(new XRInputSourceEvent(type === "selectend" ? "select" : "squeeze", { frame, inputSource }));
    return dispatch(event);
  };
}

/** Replaces `navigator.xr` with an emulated headset. */
export function installEmulatedDevice(): XRDevice {
  const device = new XRDevice(metaQuest3);
  device.installRuntime({ forceInstall: true });
  const xr = navigator.xr as XRSystem;
  const request = xr.requestSession.bind(xr);
  xr.requestSession = async (mode, options): Promise<XRSession> => {
    const session = await request(mode, options);
    mendEventOrder(session);
    return session;
  };
  return device;
}
