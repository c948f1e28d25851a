// Node strips the types of this program with no flag, since it has no enum.

/** @enumHelpers labels=sentence */
type Tide = "low" | "high";

/** @enumHelpers text=kebab */
const Side = { FarLeft: 1, Right: 2 } as const;

const tide: Tide = TideHelpers.parse("high");
console.log(TideHelpers.label(tide), SideHelpers.format(Side.FarLeft));
