import type { BadgeSource } from '../source.js';
import { selectByWords, selectEndings, verdictReading } from './verdicts.js';

const DOCS_WORDS = ['docs', 'documentation', 'pages'];

export const status: BadgeSource = {
  read(badge, { runs }) {
    const isDocsBadge = badge.automatic && !badge.settings.workflow && !badge.settings.job;
    return verdictReading(isDocsBadge ? selectByWords(DOCS_WORDS, runs) : selectEndings(badge, runs));
  },
};
