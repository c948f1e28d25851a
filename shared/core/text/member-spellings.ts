// The labels and texts that styles give to members, for the plugins and for `helpersFor`.

import { LATEST_REVISION, restyle } from "./name-styles.ts";

export class Styles {
  /** "" for the default. */
  text: string = "";
  labels: string = "name";
  prefix: string = "";
  flags: boolean = false;
}

/** The label or the text of one member. */
export class Form {
  /** Stays `null` for a text that comes from the value: without a text style, and with the style `value`. */
  current: string | null;
  /** What earlier revisions of the style wrote. It may be stored, and so still has to parse. */
  formers: string[] = [];

  /** `own` is what the member itself says, if anything. */
  constructor(
    public own: string | null,
    public aliases: string[],
  ) {
    this.current = own;
  }
}

/** Each spelling to the form that has, had or would get it, or to `null` if several do. */
function ownersOf(forms: Form[], next: string[]): Map<string, Form | null> {
  const owners = new Map<string, Form | null>();
  for (let i: i32 = 0; i < forms.length; i++) {
    const form = forms[i];
    const claims = [form.current as string, next[i]].concat(form.formers).concat(form.aliases);
    for (let j: i32 = 0; j < claims.length; j++) {
      owners.set(claims[j], owners.has(claims[j]) && owners.get(claims[j]) != form ? null : form);
    }
  }
  return owners;
}

/** A correction is not made where it could be read as another member, or as a list of flags. */
function correct(forms: Form[], next: string[], isFlags: boolean): void {
  const owners = ownersOf(forms, next);
  const written = new Set<string>();
  for (let i: i32 = 0; i < forms.length; i++) {
    const form = forms[i];
    const isList = isFlags && (next[i].includes(",") || next[i].includes("|"));
    if (owners.get(next[i]) == form && !isList) {
      form.formers.push(form.current as string);
      form.current = next[i];
    }
    written.add(form.current as string);
  }
  // A spelling that is still written belongs to its writer, also once a later revision has corrected it.
  for (let i: i32 = 0; i < forms.length; i++) {
    const formers = forms[i].formers;
    for (let j = formers.length - 1; j >= 0; j--) if (written.has(formers[j])) formers.splice(j, 1);
  }
}

function spell(
  forms: Form[],
  style: string,
  names: string[],
  labels: Form[],
  styles: Styles,
  revision: i32,
): void {
  const next: string[] = [];
  let differs = false;
  for (let i: i32 = 0; i < forms.length; i++) {
    const form = forms[i];
    const given = form.own === null && style == "label" ? labels[i].current : form.own;
    next.push(given !== null ? given : restyle(names[i], styles.prefix, style, revision));
    if (revision == 0) form.current = next[i];
    if (form.current != next[i]) differs = true;
  }
  if (differs) correct(forms, next, styles.flags);
}

/** Fills in the labels and the texts of one enum's members, without the excluded ones. */
export function spellMembers(names: string[], labels: Form[], texts: Form[], styles: Styles): void {
  for (let revision: i32 = 0; revision <= LATEST_REVISION; revision++) {
    spell(labels, styles.labels, names, labels, styles, revision);
    if (styles.text != "" && styles.text != "value")
      spell(texts, styles.text, names, labels, styles, revision);
  }
}
