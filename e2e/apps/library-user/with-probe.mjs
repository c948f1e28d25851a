import "./main.mjs";
import { ProbeHelpers } from "orders/probe";

console.log(ProbeHelpers.enumName);
