import { apiFacts } from './facts/api';
import { contextFacts } from './facts/contexts';
import { jobFacts } from './facts/jobs';
import { matrixFacts } from './facts/matrix';
import { mergingFacts } from './facts/merging';
import { pullFacts } from './facts/pulls';
import { readingFacts } from './facts/reading';
import { triggerFacts } from './facts/triggers';
import { validationFacts } from './facts/validation';

/** Every difference between server releases that the gates rely on. */
export const serverFacts = {
  ...readingFacts,
  ...validationFacts,
  ...matrixFacts,
  ...triggerFacts,
  ...contextFacts,
  ...jobFacts,
  ...pullFacts,
  ...mergingFacts,
  ...apiFacts,
};

export type FactName = keyof typeof serverFacts;
