import { allRequired, ci, contexts, insistsOn, job, pull, script, steps } from '../sketch';
import { behindChanges, changes, gitDiff, pathsFilter, writes } from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('all');
const summed = (checks, first = changes(), on = 'pull_request') =>
  ci(on, first, behindChanges('test'), job('all', 'needs: [changes, test]', 'if: always()', checks));
const allsGreen = (input = '') => steps(`uses: re-actors/alls-green@v1\nwith:\n  jobs: \${{ toJSON(needs) }}${input}`);
const allowed = allRequired('allow-skipped: test');
const fixed = { files: summed(allowed) };
const found = { is: 'error wedge', at: 'all:', says: 'the required job `all` fails when a paths filter skips `test`' };
const onlyIfChanged = script(
  'test "${{ needs.changes.result }}" = success',
  'if [ "${{ needs.changes.outputs.code }}" = true ]; then test "${{ needs.test.result }}" = success; fi',
);

export default {
  fires: [
    {
      name: 'our action',
      files: summed(allRequired()),
      required,
      fixed,
      finds: [
        {
          ...found,
          remedies: ['safe: name `test` in the input `allow-skipped`'],
          witness: { changedFiles: ['README.md'] },
        },
      ],
    },
    {
      name: 'alls-green',
      files: summed(allsGreen()),
      required,
      fixed,
      finds: [{ ...found, remedies: ['safe: name `test` in the input `allowed-skips`'] }],
    },
    { name: 'a script', files: summed(insistsOn('changes', 'test')), required, fixed, finds: [found] },
    {
      name: 'a filter that takes the README',
      files: summed(allRequired(), changes(pathsFilter("code: ['**/*.md']"))),
      required,
      fixed,
      notLive: 'the stand-in for the filter knows only folders',
      finds: [{ ...found, witness: { changedFiles: ['src/main.js'] } }],
    },
    {
      name: 'a filter written by hand',
      also: ['undecided'],
      files: summed(allRequired(), changes(gitDiff)),
      required,
      fixed,
      notLive: 'the script needs a full clone',
      finds: [found],
    },
  ],
  quiet: [
    { name: 'our action, which allows the skip', files: summed(allowed), required },
    { name: 'alls-green, which allows the skip', files: summed(allsGreen('\n  allowed-skips: test')), required },
    { name: 'a script that asks the filter', files: summed(steps(onlyIfChanged)), required },
    {
      name: 'a filter that takes every file',
      files: summed(allRequired(), changes(pathsFilter("code: ['**']"))),
      required,
    },
    { name: 'an output that is always true', files: summed(allRequired(), changes(writes('code=true'))), required },
    {
      name: 'a trigger that lets only those files through',
      also: ['required-path-filter'],
      on: '1.27..',
      files: summed(allRequired(), changes(), pull("paths: ['src/**']")),
      required,
    },
  ],
} satisfies Table;
