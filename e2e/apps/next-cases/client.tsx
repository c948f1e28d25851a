"use client";

import { useEffect, useState } from "react";

/** @enumHelpers labels=sentence */
enum Side {
  OnTheServer,
  InTheBrowser,
}

/** @enumHelpers text=snake */
const enum Size {
  ExtraLarge = 5,
}

export function Client() {
  const [side, setSide] = useState(Side.OnTheServer);
  useEffect(() => setSide(Side.InTheBrowser), []);
  return (
    <>
      <li>{SideHelpers.label(side)}</li>
      <li>{SizeHelpers.format(Size.ExtraLarge)}</li>
    </>
  );
}
