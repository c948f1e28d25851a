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
  /** The catalogue, as a value for JSON. */
  write: (messages: Message[]) => object;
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

// Both build their objects from entries, where `__proto__` is a key like any other.
export const MESSAGE_FORMATS = {
  i18next: {
    write(messages) {
      // A name with dots stays one key, which i18next finds too. Split up, `a.b` would clash with a member `a`.
      const enums = new Map<string, [string, string][]>(messages.map(({ enumName }) => [enumName, []]));
      for (const { enumName, name, label } of messages)
        enums.get(enumName)!.push([name, escapeForI18next(label)]);
      return Object.fromEntries([...enums].map(([name, entries]) => [name, Object.fromEntries(entries)]));
    },
    hasNamespaces: true,
  },
  // As `formatjs extract` writes it.
  formatjs: {
    write: (messages) =>
      Object.fromEntries(
        messages.map(({ key, label, description }) => [
          key,
          { defaultMessage: escapeForIcu(label), description: description ?? undefined },
        ]),
      ),
  },
} satisfies Record<string, MessageFormat>;
