import { createHelpers } from "./enum.ts";
import { fold, isString } from "./forms.ts";
import type { Helpers, Spec, Value } from "./spec.ts";

type TryParse = Helpers["tryParse"];

/** Past this many characters in all, a trie would take more memory than it is worth. */
const LARGEST_TRIE = 16384;
const ASCII = 128;
const DEAD = 0;
const START = 1;

/**
 * Gives what `general` gives, but reads ASCII input once and makes no folded copy of it. Other input, and spellings
 * whose case decides between two values, go to `general`.
 */
const withTrie = (spec: Spec, general: TryParse): TryParse => {
  const written = [spec.names, spec.values, spec.texts, spec.aliases, spec.formerTexts];
  const spellings = written.flatMap((cells) => Object.values(cells ?? []).flat()).filter(isString);
  const letters = fold(spellings.join(""));
  if (letters.length > LARGEST_TRIE || /[\x80-\uffff]/.test(letters)) return general;

  // The tables are filled on first use, but made now: the loop is half again as fast over constants.
  const alphabet = Array.from(new Set(letters));
  const width = alphabet.length + 1;
  /** Both cases of a letter share a column, and column 0 is for the characters that no spelling has. */
  const columns = new Uint8Array(ASCII);
  const next = new Uint16Array((letters.length + 2) * width);
  /** For each state; `null` where `general` has to decide. */
  const answers: (Value | undefined | null)[] = [];

  const fill = (): void => {
    alphabet.forEach((letter, i) => {
      for (const each of letter + letter.toLowerCase()) columns[each.charCodeAt(0)] = i + 1;
    });
    answers[DEAD] = undefined;
    answers[START] = undefined;
    const ends = new Set<number>();
    for (const spelling of spellings) {
      let state = START;
      for (const letter of fold(spelling)) {
        const edge = state * width + columns[letter.charCodeAt(0)];
        if (next[edge] == DEAD) {
          next[edge] = answers.length;
          answers.push(undefined);
        }
        state = next[edge];
      }
      const answer = general(spelling);
      answers[state] = ends.has(state) && answers[state] !== answer ? null : answer;
      ends.add(state);
    }
  };

  return (input, options) => {
    if (options || typeof input != "string") return general(input, options);
    if (answers.length == 0) fill();
    let state = START;
    for (let i = 0; state != DEAD && i < input.length; i++) {
      const code = input.charCodeAt(i);
      if (code >= ASCII) return general(input);
      state = next[state * width + columns[code]];
    }
    return answers[state] === null ? general(input) : answers[state]!;
  };
};

/** `defineEnum` for a spec with `ignoreCase`. The results are the same; they only come faster. */
export const defineCaseless = (spec: Spec): Helpers =>
  createHelpers(spec, ({ parse, tryParse: general }) => {
    const tryParse = withTrie(spec, general);
    return { tryParse, parse: (input, options) => tryParse(input, options) ?? parse(input, options) };
  });
