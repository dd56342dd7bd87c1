// Jobs that set outputs, and jobs that depend on them.
import { job, script, steps } from './sketch';

export const pathsFilter = (...filters) =>
  ['id: look', 'uses: dorny/paths-filter@v3', 'with:', '  filters: |', ...filters.map((each) => `    ${each}`)].join(
    '\n',
  );
export const sourceFilter = pathsFilter("code: ['src/**']");

/** The step `look`, which appends these lines to the file of outputs. */
export const writes = (...lines) => `id: look\n${script(...lines.map((line) => `echo ${line} >> "$GITHUB_OUTPUT"`))}`;

export const gitDiff = `id: look\n${script(
  'if git diff --quiet origin/main -- src; then code=false; else code=true; fi',
  'echo "code=$code" >> "$GITHUB_OUTPUT"',
)}`;

export const declares = (name = 'code', from = `steps.look.outputs.${name}`) => `outputs:\n  ${name}: \${{ ${from} }}`;

/** The job `changes`, whose output `code` comes from this step. */
export const changes = (step = sourceFilter, outputs = declares()) => job('changes', outputs, steps(step));

export const ifCode = "needs.changes.outputs.code == 'true'";
export const behindChanges = (key, condition = ifCode, ...settings) =>
  job(key, 'needs: changes', `if: ${condition}`, ...settings);
