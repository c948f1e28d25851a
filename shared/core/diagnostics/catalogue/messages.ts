// What `enumsmith messages` reports.

import { excerpt } from "../../text/escapes.ts";
import { error, Problem, warning } from "../problem.ts";

export function conflictingLabels(enumName: string, otherPlace: string): Problem {
  return error(
    "conflicting-labels",
    `Another enum named ${excerpt(enumName)} has a different label for the same message key: ${otherPlace}.`,
    "Rename one of the enums, or give both members the same label.",
  );
}

export function unseenMembers(enumName: string): Problem {
  return warning(
    "unseen-members",
    `${excerpt(enumName)} spreads an object whose members are known only at run time, so their labels are missing from the output.`,
    "Add their keys by hand, or list the members instead of spreading them.",
  );
}

export function namespaceInKey(key: string): Problem {
  return warning(
    "namespace-in-key",
    `i18next reads the colon in ${excerpt(key)} as the end of a namespace, so it will not find this message.`,
    "Set nsSeparator: false in the options of i18next.",
  );
}

export function takenKey(key: string, rival: string): Problem {
  return warning(
    "taken-key",
    `The message key ${excerpt(key)} conflicts with ${excerpt(rival)} in this format, so its label is missing from the output.`,
    "Rename one of them, or translate the labels with choices().",
  );
}
