import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'item-unacknowledged': {
    about: 'Nobody has acknowledged an item of the checklist.',
    severity: 'error',
    help: 'Ask one of the people that the finding names to post the comment that it shows. Under a soft tier this is a warning.',
  },
  'item-unanswered': {
    about: 'The description of the pull request does not answer an item.',
    severity: 'error',
    help: 'Write the answer after the marker of the item. This is only a note if the checklist does not require answers.',
  },
  'ack-not-counted': {
    about: 'An acknowledgement does not count.',
    severity: 'warning',
    help: 'The message says why: for example, it comes from the author, or is older than the last push. Ask someone who may acknowledge the item to post a new comment.',
  },
  'unknown-item': {
    about: 'A command in a comment names no item of the checklist.',
    severity: 'warning',
    help: 'Post the command again in a new comment, with the name of the item.',
  },
  'command-misplaced': {
    about: 'A command does not begin its line, so it has no effect.',
    severity: 'warning',
    help: 'Post it again in a new comment, with nothing before it on its line. Until a revoke is posted again, the acknowledgement still counts.',
  },
  'text-too-long': {
    about: 'A description or a comment is too long to be read.',
    severity: 'warning',
    help: 'Its answers and commands do not count. Move long text into an attachment, and post commands in a short comment.',
  },
  'soft-label-ignored': {
    about: 'A label that would soften the checklist does not count.',
    severity: 'warning',
    help: 'The author added it, or nothing shows who did. Ask someone else to remove the label and add it again.',
  },
  'unknown-config-key': {
    about: 'The checklist file has a key that the gate does not know.',
    severity: 'warning',
    help: 'The key has no effect. Correct it, or remove it.',
  },
  'no-checklist': {
    about: 'A pull request was not judged, because its target branch has no checklist.',
    severity: 'warning',
    help: 'Add the checklist file to that branch, if its pull requests should be judged.',
  },
} satisfies RuleDeclarations;
