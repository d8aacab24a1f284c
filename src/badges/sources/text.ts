import type { BadgeSource } from '../source.js';

export const TEXT_COLOR = 'blue';

export const fixedText: BadgeSource = {
  read: ({ settings }) => ({ message: settings.message ?? '', color: TEXT_COLOR }),
};
