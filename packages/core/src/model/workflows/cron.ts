interface Field {
  readonly least: number;
  readonly most: number;
  /** Words for the values, from the least one up. */
  readonly names?: readonly string[];
}

const fields: readonly Field[] = [
  { least: 0, most: 59 },
  { least: 0, most: 23 },
  { least: 1, most: 31 },
  { least: 1, most: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
  { least: 0, most: 6, names: 'sun mon tue wed thu fri sat'.split(' ') },
];

/** Whether the server's cron library takes this text. Unlike most, it has no day 7. A time zone's name is not checked. */
export function isCron(text: string): boolean {
  const spec = text.replace(/^(CRON_)?TZ=\S* +/, '');
  if (spec.startsWith('@')) return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every \S+)$/.test(spec);
  const written = spec.trim().split(/\s+/);
  return (
    written.length === fields.length &&
    fields.every((field, index) => written[index]?.split(',').every((range) => range === '' || isRange(range, field)))
  );
}

function isRange(text: string, { least, most, names = [] }: Field): boolean {
  const [, first, last = first, step = '1'] = /^([^-/]+)(?:-([^-/]+))?(?:\/(\d+))?$/.exec(text) ?? [];
  if (first === undefined || last === undefined || Number(step) === 0) return false;
  if (first === '*' || first === '?') return true;
  const valueOf = (word: string): number =>
    /^\d+$/.test(word) ? Number(word) : least + names.indexOf(word.toLowerCase());
  return least <= valueOf(first) && valueOf(first) <= valueOf(last) && valueOf(last) <= most;
}
