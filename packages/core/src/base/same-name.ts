/** Logins, teams and labels, for which only the letter case does not matter. */
export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
