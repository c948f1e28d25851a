import { report } from "shared";

document.querySelector("output")!.textContent = report;
