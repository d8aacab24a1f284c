import type { Source } from '../source.js';

export const TEXT_COLOR = 'blue';

export const text: Source = ({ settings }) => ({ message: settings.message ?? '', color: TEXT_COLOR });
