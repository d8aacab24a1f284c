import type { Source } from '../source.js';
import { subjectsOf, verdictOfNamed, verdictReading } from './verdicts.js';

const DOCS_WORDS = ['docs', 'documentation', 'pages'];

export const status: Source = (badge, { runs }) => {
  const isDocs = badge.automatic && !badge.settings.workflow && !badge.settings.job;
  return isDocs ? verdictOfNamed(DOCS_WORDS, runs) : verdictReading(subjectsOf(badge, runs));
};
