import type { HmrContext, Plugin } from "vite";
import { scriptBlocks } from "../../shared/host/script-blocks.ts";
import { TAG_PATTERN } from "../../shared/host/tag-pattern.ts";
import type { PluginOptions } from "../../shared/library/types/helpers.ts";
import { transformHook } from "../support/transform-hook.ts";

const COMPONENT_ID = /^[^?]*\.(?:vue|svelte)(?:$|\?)/;
const BLOCK_QUERY = /[?&](?:vue|svelte)(?:$|[&=])/;

/** A Vue component's scripts, and how often they have been edited while it had an annotation. */
interface Revision {
  scripts: string;
  count: number;
}

function scriptsOf(file: string, text: string): string {
  return scriptBlocks(file, text)
    .map(({ start, end }) => text.slice(start, end))
    .join("\0");
}

/**
 * Vue's plugin compares a script's syntax trees to learn whether it changed, and so would miss a new `@label`. The text
 * that it compares, which never runs, gets the number of the revision as a statement.
 */
async function showRevision(context: HmrContext, revisions: Map<string, Revision>): Promise<void> {
  const { file } = context;
  if (!file.endsWith(".vue")) return;
  const text = await context.read();
  if (!revisions.has(file) && !TAG_PATTERN.test(text)) return;
  const last = revisions.get(file) ?? { scripts: "", count: 0 };
  const scripts = scriptsOf(file, text);
  const count = last.count + (scripts === last.scripts ? 0 : 1);
  revisions.set(file, { scripts, count });
  const [block] = scriptBlocks(file, text);
  if (block && count > 0)
    context.read = () => `${text.slice(0, block.end)}\n;${count};${text.slice(block.end)}`;
}

/** Adds the helpers to the script blocks of Vue and Svelte components, so that their templates can use them. */
export function componentsPlugin(options: PluginOptions): Plugin {
  const { filter, handler } = transformHook(options, COMPONENT_ID, BLOCK_QUERY);
  const revisions = new Map<string, Revision>();
  return {
    name: "enumsmith:components",
    enforce: "pre",
    transform: {
      // Svelte's preprocessors, which compile enums, are enforced too, and may be listed first.
      order: "pre",
      filter,
      handler(code, id) {
        const output = handler.call(this, code, id);
        if (output && !revisions.has(id)) revisions.set(id, { scripts: scriptsOf(id, code), count: 0 });
        return output;
      },
    },
    handleHotUpdate: (context) => showRevision(context, revisions),
  };
}
