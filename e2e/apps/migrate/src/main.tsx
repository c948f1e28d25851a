import { renderToStaticMarkup } from "react-dom/server";
import { Priority } from "@/api";
import { RoleSelect } from "@/settings/RoleSelect";

const PRIORITY_LABELS: Record<Priority, string> = {
  [Priority.Low]: "Low",
  [Priority.VeryHigh]: "Very high",
};

const priorities = Object.values(Priority).filter((value) => typeof value === "number");

console.log(priorities.map((priority) => PRIORITY_LABELS[priority]).join());
for (const query of ["role=guest", "role=Admin"])
  console.log(renderToStaticMarkup(<RoleSelect query={new URLSearchParams(query)} />));
