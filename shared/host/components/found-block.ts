import type { Language } from "../file-names.ts";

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
