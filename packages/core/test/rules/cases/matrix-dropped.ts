import { allRequired, ci, contexts, job, steps } from '../sketch';
import { changes, declares, writes } from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('all');
const withMatrix = (matrix, command = 'test "${{ matrix.pkg }}" = api') =>
  ci(
    'pull_request',
    changes(
      writes(`'list=["api"]'`, `'whole={"pkg":["api"]}'`),
      `${declares('list')}\n  whole: \${{ steps.look.outputs.whole }}`,
    ),
    job('test', 'needs: changes', `strategy:\n  matrix:${matrix}`, steps(`run: ${command}`)),
    job('all', 'needs: [changes, test]', 'if: always()', allRequired()),
  );
const axis = '\n    pkg: ${{ fromJSON(needs.changes.outputs.list) }}';
const fixed = { files: withMatrix('\n    pkg: [api]') };
const found = {
  on: '..1.26',
  is: 'error wedge',
  at: 'pkg:',
  says: '`test` runs only once, and all of its matrix values are empty',
};

export default {
  fires: [
    {
      name: 'an axis from an output',
      files: withMatrix(axis),
      required,
      fixed,
      finds: [
        {
          ...found,
          why: 'Gitea {version} drops the whole matrix, because `pkg` is an expression. The job then fails, or tests the wrong thing.',
        },
      ],
    },
    {
      name: 'the whole matrix from an output',
      files: withMatrix(' ${{ fromJSON(needs.changes.outputs.whole) }}'),
      required,
      fixed,
      finds: [{ ...found, on: '..', at: 'matrix:' }],
    },
    {
      name: 'an axis of one value that is no list',
      files: withMatrix('\n    pkg: api'),
      required,
      fixed,
      finds: [{ ...found, remedies: ['safe: write `pkg` as a list'] }],
    },
  ],
  quiet: [
    { name: 'a list', ...fixed, required },
    { name: 'an expression inside a list', files: withMatrix("\n    pkg: ['${{ github.base_ref }}']"), required },
    { name: 'a job that reads no matrix value', files: withMatrix(axis, 'make test'), required },
  ],
} satisfies Table;
