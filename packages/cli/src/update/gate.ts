import { counted, UsageError } from '@molecule/gates-core/base';
import { defineGate } from '@molecule/gates-core/gate';
import { folderSnapshot } from '@molecule/gates-core/sources';
import { loadWorkflows } from '@molecule/gates-core/workflows';
import { changeFiles } from '../change-files';
import { encodeChanges } from '../fix/file-bytes';
import { diffOf } from '../fix/file-diff';
import { openActionSource, sourceInputs } from '../init/action-source';
import { findPins } from './find-pins';
import { movePins } from './move-pins';

export const gate = defineGate({
  name: 'update',
  summary: 'Moves the pins of our actions to the newest release within each major version, and changes nothing else.',
  example: 'gates update --dry-run',
  reads: ['server-url', 'token', 'workflows'],
  inputs: sourceInputs,
  async run({ inputs, subject, dryRun }) {
    const { dir = '.', offline, workflowsDir } = subject.settings;
    if (offline) throw new UsageError('`gates update` asks a server for the newest releases. Leave out --offline.');
    const snapshot = folderSnapshot(dir);
    const [source, profile] = await Promise.all([openActionSource(subject, inputs), subject.profile()]);
    const workflows = await loadWorkflows(snapshot, profile, { folder: workflowsDir });
    const pins = findPins(workflows, source.org);
    const { moves, files, findings, unverified } = await movePins(pins, source);
    const changes = await encodeChanges(files, snapshot);
    if (!dryRun) changeFiles(dir, changes);

    const diffs = changes.map((change) => ({ file: change.file, diff: diffOf(change) }));
    const unread = workflows.ignored
      .filter(({ workflow }) => !workflow)
      .map(
        ({ place, reason }) =>
          `${place.file}:${place.line} cannot be read (${reason}), so its pins were not moved. Repair the file, then run again.`,
      );
    return {
      findings,
      unverified: [...unverified, ...unread],
      patch: dryRun ? diffs.map(({ diff }) => diff).join('') : undefined,
      lines:
        pins.length > 0
          ? moves.map(({ file, line, action, from, to }) => `${file}:${line}: \`${action}\` from ${from} to ${to}`)
          : [
              `No workflow pins one of our actions. A tag such as \`v1\` is no pin, since it moves by itself. If the actions are not in \`${source.org}\`, give --actions-org.`,
            ],
      checked: { pins: pins.length },
      summary: `${dryRun ? 'Would move' : 'Moved'} ${moves.length} of ${counted(pins.length, 'pin')}`,
      details: { files: diffs, updates: moves },
    };
  },
});
