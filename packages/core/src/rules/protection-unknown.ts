import { configPath } from '../config/config';
import { defineRule } from './rule';

export const protectionUnknown = defineRule('protection-unknown', ({ protection, branch }) =>
  protection
    ? []
    : [
        {
          severity: 'warning',
          message: `what ${branch} requires is not known offline, so no pattern was checked`,
          fix: `name the server with --server-url, or the patterns with --require or under "required" in ${configPath}`,
        },
      ],
);
