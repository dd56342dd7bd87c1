import type { Finding } from '@molecule/gates-core/base';
import type { Snapshot } from '@molecule/gates-core/sources';
import type { Checklist } from '@molecule/sop-checklist-gate/checklist';
import { templateOf } from '@molecule/sop-checklist-gate/tell/template';
import type { NewFile } from './new-file';

/** Gitea uses the first of these that exists. */
const candidates = ['', '.gitea/', '.github/'].flatMap((folder) =>
  ['PULL_REQUEST_TEMPLATE', 'pull_request_template'].flatMap((name) =>
    ['md', 'yaml', 'yml'].map((suffix) => `${folder}${name}.${suffix}`),
  ),
);

/** The checklist's pull request template, unless it would hide the repository's own, or be hidden by it. */
export async function pullTemplateFor(
  checklist: Checklist,
  snapshot: Snapshot,
): Promise<{ files: NewFile[]; findings: Finding[] }> {
  const own = (await Promise.all(candidates.map((path) => snapshot.find(path)))).find((file) => file);
  if (!own)
    return { files: [{ path: '.gitea/pull_request_template.md', content: templateOf(checklist) }], findings: [] };
  const kept: Finding = {
    rule: 'init-template-kept',
    severity: 'note',
    message: "this pull request template is kept, so the checklist's template is not written",
    fix: 'run `gates sop-checklist-gate --print-template`, and add the sections that this file lacks',
    file: own.path,
  };
  return { files: [], findings: [kept] };
}
