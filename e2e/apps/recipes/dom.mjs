// React looks for a DOM as it loads, so this is imported first.

import { Window } from "happy-dom";

const window = new Window();
const { document, navigator, HTMLElement } = window;
Object.assign(globalThis, { window, document, HTMLElement, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= navigator;
