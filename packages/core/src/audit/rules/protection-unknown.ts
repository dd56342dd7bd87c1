import { configPath } from '../../base/config-path';
import { defineRule } from '../analysis/define-rule';

export const protectionUnknown = defineRule({
  id: 'protection-unknown',
  about: 'The run is offline, and nothing says which patterns the branch requires.',
  severity: 'warning',
  check: ({ protection, branch }) =>
    protection
      ? []
      : [
          {
            severity: 'warning',
            message: `what ${branch} requires is not known offline, so no pattern was checked`,
            fix: `name the server with --server-url, or the patterns with --require or under "required" in ${configPath}`,
          },
        ],
});
