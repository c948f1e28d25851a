// No file here has a `declare` line, so these pages run but do not type-check.

import { Alone, AloneHelpers } from "./alone";
import { Client } from "./client";
import { TideHelpers } from "./tide";

/** @enumHelpers text=constant */
const enum Hidden {
  NotExported = 3,
}

/** @enumHelpers labels=title */
const Shape = { roundSquare: "rs" } as const;

export default function Page() {
  return (
    <ul>
      <li>{AloneHelpers.format(Alone.OnlyComment)}</li>
      <li>{HiddenHelpers.format(Hidden.NotExported)}</li>
      <li>{ShapeHelpers.label(Shape.roundSquare)}</li>
      <li>{TideHelpers.values.map(TideHelpers.label).join(", ")}</li>
      <Client />
    </ul>
  );
}
