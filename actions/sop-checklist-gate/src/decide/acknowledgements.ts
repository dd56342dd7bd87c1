import { sameName } from '@molecule/gates-core/base';
import type { Item } from '../checklist';
import { commandsIn, itemFinder, misplacedCommandsIn, type Command } from '../text/commands';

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
  /** It is the text of a dismissed review. */
  readonly dismissed?: boolean;
}

export type Objection = 'author' | 'revoked' | 'edited' | 'dismissed' | 'later-edit' | 'later-too-long' | 'before-push';

/** One person's latest acknowledgement of one item. */
export interface Acknowledgement {
  readonly item: Item;
  readonly user: string;
  readonly url: string;
  /** Why it does not count, whatever teams the person is in. */
  objection?: Objection;
}

interface Misplaced extends Pick<Statement, 'user' | 'url'> {
  readonly verb: Command['verb'];
  readonly item: Item;
}

export interface Said {
  readonly statements: number;
  readonly acknowledgements: readonly Acknowledgement[];
  readonly unknownItems: readonly (Command & Pick<Statement, 'user' | 'url'>)[];
  readonly tooLong: readonly Statement[];
  /** Commands that do not begin a line, and that would change something if they did. */
  readonly misplaced: readonly Misplaced[];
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
  let misplaced: Misplaced[] = [];
  const objectionTo = ({ user, edited, dismissed, at }: Statement): Objection | undefined => {
    if (sameName(user, author)) return 'author';
    if (edited) return 'edited';
    if (dismissed) return 'dismissed';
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
      else if (command.verb === 'revoke') {
        if (earlier) earlier.objection = 'revoked';
      } else if (!statement.dismissed || !earlier || earlier.objection) {
        own.set(item, { item, user, url, objection: objectionTo(statement) });
      }
      misplaced = misplaced.filter((mistake) => mistake.item !== item || mistake.user !== user);
    }
    for (const { verb, argument } of misplacedCommandsIn(body)) {
      const item = findItem(argument);
      if (!item || sameName(user, author)) continue;
      const stands = own.has(item) && !own.get(item)?.objection;
      if (stands === (verb === 'revoke')) misplaced.push({ verb, item, user, url });
    }
    // What this statement said cannot be known, and it may have been a revoke of anything.
    if (edited || commands === 'too-long') {
      for (const earlier of own.values()) earlier.objection ??= edited ? 'later-edit' : 'later-too-long';
    }
  }
  const acknowledgements = [...byUser.values()].flatMap((own) => [...own.values()]);
  return { statements: statements.length, acknowledgements, unknownItems, tooLong, misplaced };
}

export function isByListedUser({ item, user }: Acknowledgement): boolean {
  return item.users.some((listed) => sameName(listed, user));
}

/** The teams on which it depends whether one of the acknowledgements counts. */
export function teamsToLookUp(acknowledgements: readonly Acknowledgement[]): string[] {
  const undecided = acknowledgements.filter((given) => !given.objection && !isByListedUser(given));
  return [...new Set(undecided.flatMap(({ item }) => item.teams))];
}
