import { formatCount } from '../../support/words.js';
import { paragraphs } from '../details/markdown.js';

const SHOWN_UNFOLDED = 5;
/** Hiding one or two lines would save no room. */
export const FEWEST_FOLDED = 3;
/** For the fold's tags and for the count of what is left out. */
const ROOM_FOR_FRAME = 120;

/** A heading and its lines, all as Markdown. */
export interface Section {
  heading: string;
  lines: string[];
  /** How many there are besides, of which nothing more is known. */
  more?: number;
  /** Its lines are a table's rows, which cannot be folded apart. */
  isTable?: boolean;
  /** If set, the whole table folds under these few words. */
  summary?: string;
}

/** The sections within `room` characters. The short ones are served first, and the long ones share what is left. */
export function fitSections(sections: Section[], room: number): string[] {
  const sizeOf = ({ heading, lines }: Section): number =>
    lines.reduce((size, line) => size + line.length + 1, heading.length + ROOM_FOR_FRAME);
  const written = new Map<Section, string>();
  let left = room;
  for (const section of sections.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const text = writeSection(section, left / (sections.length - written.size));
    written.set(section, text);
    left -= text.length + '\n\n'.length;
  }
  return sections.map((section) => written.get(section) ?? '');
}

function writeSection({ heading, lines, more = 0, isTable, summary }: Section, room: number): string {
  let left = room - heading.length - ROOM_FOR_FRAME;
  const firstCut = lines.findIndex((line) => {
    left -= line.length + 1;
    return left < 0;
  });
  const kept = firstCut < 0 ? lines : lines.slice(0, firstCut);
  const leftOut = more + lines.length - kept.length;
  const rest = leftOut > 0 ? `And ${formatCount(leftOut)} more, not listed.` : '';
  if (isTable) {
    const table = paragraphs([[heading, ...kept].join('\n'), rest]);
    return summary ? fold(summary, table) : table;
  }
  if (kept.length < SHOWN_UNFOLDED + FEWEST_FOLDED) return paragraphs([heading, kept.join('\n'), rest]);

  const folded = kept.slice(SHOWN_UNFOLDED);
  return paragraphs([
    heading,
    kept.slice(0, SHOWN_UNFOLDED).join('\n'),
    fold(`${formatCount(folded.length)} more`, folded.join('\n')),
    rest,
  ]);
}

function fold(summary: string, content: string): string {
  return paragraphs([`<details><summary>${summary}</summary>`, content, '</details>']);
}
