import type { Item } from '../checklist';
import { commandsIn, itemFinder, type Command } from '../text/commands';
import { sameName } from '../text/folded';

/** Times are whole seconds, so the id orders what shares one. */
export interface Moment {
  readonly time: number;
  readonly id: number;
}

/** A comment, or the text of a review. */
export interface Statement {
  readonly user: string;
  readonly body: string;
  readonly url: string;
  readonly at: Moment;
  readonly edited: boolean;
}

export type Objection = 'author' | 'revoked' | 'edited' | 'later-edit' | 'later-too-long' | 'before-push';

/** One person's latest acknowledgement of one item. */
export interface Acknowledgement {
  readonly item: Item;
  readonly user: string;
  readonly url: string;
  /** Why it does not count, whatever teams the person is in. */
  objection?: Objection;
}

export interface Said {
  readonly statements: number;
  readonly acknowledgements: readonly Acknowledgement[];
  readonly unknownItems: readonly (Command & Pick<Statement, 'user' | 'url'>)[];
  readonly tooLong: readonly Statement[];
}

function compare(a: Moment, b: Moment): number {
  return a.time - b.time || a.id - b.id;
}

/** Replays the commands in order: for each person and item, the latest wins. */
export function readAcknowledgements(
  statements: readonly Statement[],
  items: readonly Item[],
  { author, lastPush }: { author: string; lastPush?: Moment },
): Said {
  const findItem = itemFinder(items);
  const byUser = new Map<string, Map<Item, Acknowledgement>>();
  const unknownItems: Said['unknownItems'][number][] = [];
  const tooLong: Statement[] = [];
  const objectionTo = ({ user, edited, at }: Statement): Objection | undefined => {
    if (sameName(user, author)) return 'author';
    if (edited) return 'edited';
    return lastPush && compare(at, lastPush) < 0 ? 'before-push' : undefined;
  };

  for (const statement of statements.toSorted((a, b) => compare(a.at, b.at))) {
    const { user, url, body, edited } = statement;
    const own = byUser.get(user.toLowerCase()) ?? new Map<Item, Acknowledgement>();
    byUser.set(user.toLowerCase(), own);
    const commands = commandsIn(body);
    if (commands === 'too-long') tooLong.push(statement);
    for (const command of commands === 'too-long' ? [] : commands) {
      const item = findItem(command.argument);
      const earlier = item && own.get(item);
      if (!item) unknownItems.push({ ...command, user, url });
      else if (command.verb === 'ack') own.set(item, { item, user, url, objection: objectionTo(statement) });
      else if (earlier) earlier.objection = 'revoked';
    }
    // What this statement said cannot be known, and it may have been a revoke of anything.
    if (edited || commands === 'too-long') {
      for (const earlier of own.values()) earlier.objection ??= edited ? 'later-edit' : 'later-too-long';
    }
  }
  const acknowledgements = [...byUser.values()].flatMap((own) => [...own.values()]);
  return { statements: statements.length, acknowledgements, unknownItems, tooLong };
}

export function isByListedUser({ item, user }: Acknowledgement): boolean {
  return item.users.some((listed) => sameName(listed, user));
}

/** The teams on which it depends whether one of the acknowledgements counts. */
export function teamsToLookUp(acknowledgements: readonly Acknowledgement[]): string[] {
  const undecided = acknowledgements.filter((given) => !given.objection && !isByListedUser(given));
  return [...new Set(undecided.flatMap(({ item }) => item.teams))];
}
