import { ci, contexts, job, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const when = (condition) => ci('pull_request', job('test', `if: \${{ ${condition} }}`));
const by = (name, condition, author) => ({
  name,
  files: when(condition),
  required,
  fixed: { files: ci('pull_request', job('test')) },
  finds: [
    {
      is: 'warning hole',
      at: 'if:',
      says: `\`test\` passes without checking for a pull request by ${author}`,
      witness: { author },
    },
  ],
});

const harmless = Array.from({ length: 20 }, (_, index) => `(github.actor == 'user${index}' || true)`);

export default {
  fires: [
    by('the actor', "github.actor != 'renovate'", 'renovate'),
    by('the end of a name', "!endsWith(github.event.pull_request.user.login, '-bot')", 'example-bot'),
    by('a list', `!contains(fromJSON('["weblate"]'), gitea.actor)`, 'weblate'),
    by('the last of many names', [...harmless, "github.actor != 'last'"].join(' && '), 'last'),
  ],
  quiet: [
    { name: 'an author whom the condition lets pass', files: when("github.actor == 'root' || true"), required },
    { name: 'a name that no user can have', files: when("github.actor != 'dependabot[bot]'"), required },
    {
      name: 'a step that greets',
      files: ci(
        'pull_request',
        job('test', steps('run: make test', "run: echo hello\nif: github.actor != 'renovate'")),
      ),
      required,
    },
    {
      name: 'an exempt job',
      files: ci('pull_request', job('test'), job('notes', '# bp-exempt: advice', "if: github.actor != 'renovate'")),
      required,
    },
  ],
} satisfies Table;
