import { expect, test } from 'vitest';
import { spliceBrandBlock } from '../../../src/output/readme/brand-block.js';

const markers = (id, name = 'badge-publisher') => [`<!-- start ${name} ${id} -->`, `<!-- end ${name} ${id} -->`];
const [START, END] = markers('a');
const splice = (text, lines = ['x', 'y'], path = 'README.md') =>
  spliceBrandBlock(text === undefined ? undefined : Buffer.from(text), path, 'a', lines).toString();

test.each([
  ['a new file', undefined, `${START}\nx\ny\n${END}\n`],
  ['a file without markers', 'text\r\n', `text\r\n\r\n${START}\r\nx\r\ny\r\n${END}\r\n`],
  ['markers in code', `\`\`\`\n${START}\n\`\`\`\n`, `\`\`\`\n${START}\n\`\`\`\n\n${START}\nx\ny\n${END}\n`],
  [
    "BadgeSort's markers",
    markers('a', 'chipwolf/badgesort').join('\nold\n'),
    markers('a', 'chipwolf/badgesort').join('\nx\ny\n'),
  ],
  ['another id', `${markers('ab')[0]}\n${START}${END}`, `${markers('ab')[0]}\n${START}\nx\ny\n${END}`],
  ['markers in a table cell', `| a |\n|---|\n| ${START}${END} |`, `| a |\n|---|\n| ${START}x y${END} |`],
  ['markers in HTML', `<div>\n${START}\n${END}\n</div>`, `<div>\n${START}\n\nx\ny\n${END}\n</div>`],
])('%s', (_, before, after) => {
  expect(splice(before)).toBe(after);
  expect(splice(after)).toBe(after);
});

test('HTML does not swallow the Markdown that follows the block', () => {
  const once = splice(`${START}\n${END}\n## Next`, ['<p>', '</p>']);
  expect(once).toBe(`${START}\n<p>\n</p>\n\n${END}\n## Next`);
  expect(splice(once, ['<p>', '</p>'])).toBe(once);
});

test('a lone marker, an open fence and another markup are refused', () => {
  expect(() => splice(START)).toThrow('README.md:1: the marker "start badge-publisher a" has no end marker after it.');
  expect(() => splice('```\ncode\n')).toThrow('the block would land in code');
  expect(() => splice('', [], 'README.rst')).toThrow('README.rst is neither');
});
