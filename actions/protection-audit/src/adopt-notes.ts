import type { Subject } from '@molecule/gates-core/subject/subject';

/** The report shows the notes and the release of the run's own subject, so it takes over those of one audited for it. */
export function adoptNotes(subject: Subject, other: Subject): void {
  const told = new Set(subject.notes.map(({ message }) => message));
  subject.notes.push(...other.notes.filter(({ message }) => !told.has(message)));
  subject.judgedVersion ??= other.judgedVersion;
}
