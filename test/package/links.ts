import { posix } from "node:path";
import { parsers } from "prettier/plugins/markdown";

interface MarkdownNode {
  type: string;
  url?: string;
  value?: string;
  children?: MarkdownNode[];
  position: { start: { line: number } };
}

const descendants = (node: MarkdownNode): MarkdownNode[] => [
  node,
  ...(node.children ?? []).flatMap(descendants),
];

/** The anchors that GitHub gives to a page's headings. A repeated one is numbered. */
function anchorsOf(nodes: MarkdownNode[]): Set<string> {
  const anchors = new Set<string>();
  for (const heading of nodes.filter(({ type }) => type == "heading")) {
    const title = descendants(heading)
      .map(({ value }) => value ?? "")
      .join("");
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Where a link, an image, a link's definition or a piece of HTML leads. */
function targetsOf({ type, url, value }: MarkdownNode): string[] {
  if (type == "html") return [...value!.matchAll(/\b(?:href|src)="([^"]*)"/g)].map(([, target]) => target);
  return url === undefined ? [] : [url];
}

/** The relative links in the Markdown pages among `files` that lead to no file, folder or heading among them. */
export async function deadLinks(files: string[], read: (path: string) => string): Promise<string[]> {
  const pages = new Map<string, MarkdownNode[]>();
  for (const path of files.filter((file) => file.endsWith(".md"))) {
    pages.set(path, descendants(await parsers.markdown.parse(read(path), {} as never)));
  }

  const isAlive = (page: string, target: string): boolean => {
    if (/^[a-z]+:/i.test(target)) return true;
    const [relative, anchor] = target.split("#").map(decodeURIComponent);
    const path = relative ? posix.join(posix.dirname(page), relative).replace(/\/$/, "") : page;
    if (anchor) return anchorsOf(pages.get(path) ?? []).has(anchor);
    return files.some((file) => file == path || file.startsWith(`${path}/`));
  };

  return [...pages].flatMap(([page, nodes]) =>
    nodes.flatMap((node) =>
      targetsOf(node)
        .filter((target) => !isAlive(page, target))
        .map((target) => `${page}:${node.position.start.line}: ${target}`),
    ),
  );
}
