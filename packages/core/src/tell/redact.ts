/** A copy in which no text holds the secret: a server may echo the token in its own words. */
export function redacted<T>(value: T, secret: string | undefined): T {
  // Masking a very short one would garble ordinary words, and Gitea's have 40 characters.
  if (secret === undefined || secret.length < 8) return value;
  const mask = (_key: string, part: unknown): unknown =>
    typeof part === 'string' ? part.replaceAll(secret, '***') : part;
  return JSON.parse(JSON.stringify(value, mask)) as T;
}
