/** What the browser is, where no feature can be asked instead. */

/** The oldest versions that have all that the page uses. */
export const browsersNeeded = "Chrome 111, Firefox 119, Safari 16.4 or later";

export function isTooOld(): boolean {
  // Without `enabledFeatures`, a browser with AR would seem to grant nothing.
  const hidesFeatures = "XRHitTestSource" in window && !("enabledFeatures" in XRSession.prototype);
  return (
    hidesFeatures ||
    ![
      "WebAssembly" in window,
      "at" in Array.prototype,
      "reportError" in window,
      "inert" in HTMLElement.prototype,
      "ariaLabel" in Element.prototype,
      "ariaPressed" in Element.prototype,
    ].every(Boolean)
  );
}

/** Safari, and every browser on an iPhone or iPad. */
export const isWebKit = navigator.vendor === "Apple Computer, Inc.";

/** An iPad calls itself a Mac, but no Mac has a touch screen. */
export const isIos = isWebKit && navigator.maxTouchPoints > 1;

export const isInstalled = matchMedia("(display-mode: standalone)").matches;
