"use client";

import { greet } from "./priority";

export default function Page() {
  return <p>{greet(Date.now())}</p>;
}
