import { astroBlocks } from "./components/astro.ts";
import { vueOrSvelteBlocks } from "./components/vue-and-svelte.ts";
import type { Language } from "./parse.ts";

export interface FoundBlock {
  language: Language;
  /** Vue's `<script setup>`, which cannot export a value. */
  isSetup: boolean;
  /** Blocks with the same number see each other's names, and so share their imports. */
  scope: number;
  /** Where the code between the tags or fences starts and ends. */
  start: number;
  end: number;
}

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
