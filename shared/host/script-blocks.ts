import { astroBlocks } from "./components/astro.ts";
import type { FoundBlock } from "./components/found-block.ts";
import { vueOrSvelteBlocks } from "./components/vue-and-svelte.ts";

export interface ScriptBlock extends FoundBlock {
  /** The component's file name with the language as a further extension, which is what a parser goes by. */
  fileName: string;
  /** The whole file with all but this code blanked, so that offsets, lines and columns are those of the file. */
  text: string;
}

function blank(text: string): string {
  return text.replace(/[^\r\n\ufeff]/g, " ");
}

/** The JavaScript and TypeScript blocks of a Vue, Svelte or Astro component, in the file's order. */
export function scriptBlocks(fileName: string, text: string): ScriptBlock[] {
  const blocks = fileName.endsWith(".astro")
    ? astroBlocks(text)
    : vueOrSvelteBlocks(text, fileName.endsWith(".vue"));
  return blocks.map((block) => ({
    ...block,
    fileName: `${fileName}.${block.language}`,
    text:
      blank(text.slice(0, block.start)) + text.slice(block.start, block.end) + blank(text.slice(block.end)),
  }));
}
