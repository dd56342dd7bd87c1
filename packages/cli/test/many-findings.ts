/** A repository in which `forbidden-patterns` finds 400 errors. */
export const manyFindings = {
  '.gitea/gates.yaml': 'forbidden-patterns:\n  rules: [{ id: no-drafts, message: drafts stay out, text: DRAFT }]\n',
  ...Object.fromEntries(
    Array.from({ length: 400 }, (_, n) => [`notes/chapter-${n}.txt`, `DRAFT ${n} ${'la '.repeat(30)}\n`]),
  ),
};
