import { Tide, TideHelpers } from "./tide";

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
worker.onmessage = ({ data }) => {
  document.querySelector("main").textContent = `${TideHelpers.label(Tide.LowWater)}, ${data}`;
};
