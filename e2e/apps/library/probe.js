// Shipped uncompiled: it has helpers only if the app's plugin does run over this package.

/** @enumHelpers */
export const Probe = { Seen: "seen" };
