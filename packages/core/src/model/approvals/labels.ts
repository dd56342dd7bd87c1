import { sameName } from '../../base/same-name';

/** Somebody put a label on a pull request, or took it off. */
export interface LabelChange {
  readonly name: string;
  readonly user: string;
  readonly added: boolean;
}

export interface LabelHistory {
  readonly author: string;
  /** The labels that are on the pull request. */
  readonly present: readonly string[];
  /** Oldest first. */
  readonly changes: readonly LabelChange[];
}

/** A label that asks for more counts while it is on. The author cannot take off one that somebody else put on. */
export function tightens(label: string, { author, present, changes }: LabelHistory): boolean {
  if (present.some((name) => sameName(name, label))) return true;
  return changes.findLast(({ name, user }) => sameName(name, label) && !sameName(user, author))?.added ?? false;
}

/** A label that asks for less counts only if somebody other than the author is known to have put it on. */
export function relaxes(label: string, { author, present, changes }: LabelHistory): boolean {
  const last = changes.findLast(({ name }) => sameName(name, label));
  return present.some((name) => sameName(name, label)) && last?.added === true && !sameName(last.user, author);
}
