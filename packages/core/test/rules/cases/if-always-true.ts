import { ci, contexts, job, steps } from '../sketch';
import { behindChanges, changes } from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('test');
const when = (condition) =>
  ci('pull_request', job('test', steps('run: make test', `if: ${condition}\nrun: make ship`)));
const says = 'the `if` of the step "make ship" of `test` is always true';
const onPush = "${{ github.event_name == 'push' }}";
const half = {
  is: 'warning',
  at: 'if:',
  says,
  why: 'A part of it is outside `${{ }}`. That makes the value text, and any text is true.',
  remedies: ['safe: put the whole condition inside one `${{ }}`'],
};
const behind = (condition) => ({
  files: ci('pull_request', changes(), behindChanges('test', condition)),
  required: contexts('changes', 'test'),
});

export default {
  fires: [
    { name: 'half in braces', files: when(`${onPush} && github.ref == 'refs/heads/main'`), required, finds: [half] },
    { name: 'braces inside quotes', files: when(`"'\${{ github.event_name }}' == 'push'"`), required, finds: [half] },
    {
      name: 'a block that ends in a line break',
      files: when(`|\n  ${onPush}`),
      required,
      finds: [{ is: 'warning', at: 'if:', says, remedies: ['safe: write the `if` with nothing after its `}}`'] }],
    },
    {
      name: 'an output alone',
      ...behind('needs.changes.outputs.code'),
      finds: [
        {
          is: 'warning',
          at: 'if:',
          says: 'the `if` of `test` is always true',
          remedies: ["safe: compare `needs.changes.outputs.code` with `'true'`"],
        },
      ],
    },
  ],
  quiet: [
    { name: 'a block without its line break', files: when(`>-\n  ${onPush}`), required },
    { name: 'a block without braces', files: when("|\n  github.event_name == 'push'"), required },
    { name: 'a block that is meant to hold always', files: when('|\n  ${{ always() }}'), required },
    { name: 'an output that is compared', ...behind("needs.changes.outputs.code != 'false'") },
  ],
} satisfies Table;
