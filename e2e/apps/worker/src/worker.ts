import { Tide, TideHelpers } from "./tide";

postMessage(TideHelpers.label(Tide.HighWater));
