/**
 * Puts the plugin's constants in memory: every string and array that its source spells out. None may be read before.
 * The build supplies this function, in scripts/build/defer-data.js.
 */
export declare function loadData(): void;
