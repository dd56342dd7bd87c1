/** A checklist of one item, which `peer` may acknowledge. */
export const checklist = {
  '.gitea/sop-checklist-config.yaml': `version: 1
items:
  - { slug: root-cause, numeric_alias: 1, pr_section_marker: Root cause, required_users: [peer] }
`,
};

export const answeredChecklist = 'Root cause: a missing lock.';
