// What `enumsmith messages` reports.

import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function conflictingLabels(enumName: string, otherPlace: string): Problem {
  return error(
    "conflicting-labels",
    `Another ${excerpt(enumName)} has a different label under the same key: ${otherPlace}.`,
    "Rename one, or give both the same label.",
  );
}

export function unseenMembers(enumName: string): Problem {
  return warning(
    "unseen-members",
    `${excerpt(enumName)} spreads an object whose members are known only at run time, so they are not in the catalogue.`,
    "Add their keys by hand, or write the members out.",
  );
}

export function namespaceInKey(key: string): Problem {
  return warning(
    "namespace-in-key",
    `i18next reads the colon in ${excerpt(key)} as the end of a namespace, and then finds no message.`,
    "Give i18next nsSeparator: false.",
  );
}

export function takenKey(key: string, rival: string): Problem {
  return warning(
    "taken-key",
    `The library would look for ${excerpt(key)} where it has ${excerpt(rival)}, so this label is not in the catalogue.`,
    "Rename one of them, or label the members with choices.",
  );
}
