/** Safari deletes a site's storage after a week of use without a visit, and grants `persist()` only to an installed app. */
import type { App } from "../ui/app.js";
import { notify } from "../ui/notices.js";
import { isInstalled, isWebKit } from "../ui/platform.js";
import { remember } from "./preferences.js";

/** Empty where drafts last. */
export const expiryWarning =
  isWebKit && !isInstalled
    ? "Safari deletes work kept here after 7 days of browsing without a visit. Save what matters as a file, or add Pleach to the Home Screen or Dock and work there."
    : "";

/** Once, when the first draft is kept. */
export function warnOfExpiry(app: App): void {
  if (!expiryWarning || remember("told-of-expiry")) return;
  app.watchText(() => {
    if (app.drafts.hasCurrent && !remember("told-of-expiry") && remember("told-of-expiry", "true"))
      notify("expiry", expiryWarning);
  });
}
