// React looks for a DOM as it loads, so this is imported first.

import { Window } from "happy-dom";

export const window = new Window();
export const { document } = window;
const { navigator, HTMLElement } = window;
Object.assign(globalThis, { window, document, HTMLElement, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= navigator;
