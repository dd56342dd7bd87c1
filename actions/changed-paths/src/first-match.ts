import { UsageError } from '@molecule/gates-core/base';
import { compileFilter, letsThrough, type FilterValues } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';

/** A changed file that the filters let through, if together they let the change through. Each judges the files alone. */
export function firstMatch(
  filters: readonly FilterValues[],
  names: readonly string[],
  profile: Profile,
): string | undefined {
  const matches = filters
    .filter(({ values }) => values.length > 0)
    .map((filter) => {
      const compiled = compileFilter(filter, profile);
      if ('invalid' in compiled) {
        throw new UsageError(
          `The pattern "${compiled.pattern}" under "${filter.key}" does not compile: ${compiled.invalid}. Correct it.`,
        );
      }
      return names.find((name) => letsThrough(filter, [name], profile));
    });
  return matches.includes(undefined) ? undefined : matches[0];
}
