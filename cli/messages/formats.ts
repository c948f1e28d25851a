/** One member's label. */
export interface Message {
  /** What `localize` asks for: the two names, with a dot between. */
  key: string;
  enumName: string;
  name: string;
  label: string;
  description: string | null;
}

export interface MessageFormat {
  /** Where the library looks for the message, as the keys of nested objects. */
  pathOf: (message: Message) => string[];
  /** What it expects there, as a value for JSON. */
  entryOf: (message: Message) => unknown;
  /** Whether the library takes a colon in a key for the end of a namespace. */
  hasNamespaces?: boolean;
}

/**
 * i18next has no escapes, but it gives a missing key back as it is. So `$t({)` is a brace that starts no `{{variable}}`,
 * and `$t($)` a dollar sign that starts no `$t(key)`.
 */
function escapeForI18next(label: string): string {
  return label.replace(/\{(?=\{)|\$(?=t\()/g, "$$t($&)");
}

/** In ICU messages, apostrophes quote syntax. One is doubled only next to syntax, so that "Owner's" stays readable. */
function escapeForIcu(label: string): string {
  return label.replace(/['{}<]['{}<>]*/g, (run) =>
    run === "'" ? run : run.replaceAll("'", "''").replace(/[{}<].*/, "'$&'"),
  );
}

/**
 * vue-i18n prints a string literal in braces as it is. Besides its own syntax, `%{` starts a placeholder in version 9,
 * `\` an escape in version 11, and its bundler plugin refuses what looks like HTML.
 */
function escapeForVue(label: string): string {
  return label.replace(/%*[{}@|\\<][{}@|\\<%]*/g, (run) => `{'${run.replaceAll("\\", "\\\\")}'}`);
}

/** vue-i18n reads a key as a path, and drops these characters around each part. */
const VUE_SPACE = "[\\t\\n\\r\\xa0\\ufeff\\u2028\\u2029]";
const AROUND_VUE_NAME = new RegExp(`^${VUE_SPACE}+|${VUE_SPACE}+$`, "g");
const NO_VUE_NAME = new RegExp(`[.[\\]'"]|${VUE_SPACE}|^(__proto__)?$`);

/** A key that leads nowhere as a path is then tried as a whole. */
function pathForVue({ key, enumName, name }: Message): string[] {
  const part = name.replace(AROUND_VUE_NAME, "");
  return NO_VUE_NAME.test(part) ? [key] : [enumName, part];
}

export const MESSAGE_FORMATS = {
  i18next: {
    // A name with dots stays one key, which i18next finds too. Split up, `a.b` would clash with a member `a`.
    pathOf: ({ enumName, name }) => [enumName, name],
    entryOf: ({ label }) => escapeForI18next(label),
    hasNamespaces: true,
  },
  // As `formatjs extract` writes it.
  formatjs: {
    pathOf: ({ key }) => [key],
    entryOf: ({ label, description }) => ({
      defaultMessage: escapeForIcu(label),
      description: description ?? undefined,
    }),
  },
  "vue-i18n": { pathOf: pathForVue, entryOf: ({ label }) => escapeForVue(label) },
  "next-intl": { pathOf: ({ key }) => key.split("."), entryOf: ({ label }) => escapeForIcu(label) },
} satisfies Record<string, MessageFormat>;

type Branch = Record<string, unknown>;

/** A catalogue as the nested objects that its library loads. */
export class MessageTree {
  /** No object has a prototype, so `__proto__` is a key like any other. */
  readonly root: Branch = Object.create(null);
  /** For each path that is in use, the key of the first message at or below it. */
  private readonly owners = new Map<string, { key: string; isEntry: boolean }>();

  constructor(readonly format: MessageFormat) {}

  /** Adds a message, unless another is in its way. Gives that one's key. */
  add(message: Message): string | undefined {
    const path = this.format.pathOf(message);
    let branch = this.root;
    for (const [depth, part] of path.entries()) {
      const isEntry = depth === path.length - 1;
      const place = JSON.stringify(path.slice(0, depth + 1));
      const owner = this.owners.get(place);
      if (owner && (isEntry || owner.isEntry)) return owner.key;
      if (!owner) {
        this.owners.set(place, { key: message.key, isEntry });
        branch[part] = isEntry ? this.format.entryOf(message) : Object.create(null);
      }
      branch = branch[part] as Branch;
    }
    return undefined;
  }
}
