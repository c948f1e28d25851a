"use client";

import { useEffect, useState } from "react";
import { report } from "shared";

export default function Page() {
  // The text comes from the browser's bundle, and not from the server's HTML.
  const [text, setText] = useState("");
  useEffect(() => setText(report), []);
  return <output>{text}</output>;
}
