import { rmSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffFiles } from '../../../src/platform/git/diff.js';
import { Git } from '../../../src/platform/git/git.js';
import { isChangedLine, lineAfterChange } from '../../../src/support/file-change.js';
import { project } from '../../helpers/project.js';

test("odd names, lines that look like headers, and the user's own settings change nothing", async () => {
  const names = ['a b.ts', 'é.ts', 'quote".ts', 'back\\slash.ts', 'tab\t.ts', 'line\nbreak é.ts'];
  const repository = project({ ...Object.fromEntries(names.map((name) => [name, 'one\n'])), link: 'text\n' });
  repository.init().commit('First');
  repository.write(Object.fromEntries(names.map((name) => [name, 'one\n++ b/other\n@@ -7 +7 @@\ndiff --git a b'])));
  rmSync(repository.path('link'));
  symlinkSync('a b.ts', repository.path('link'));
  const settings = [
    ['diff.noprefix', 'true'],
    ['color.ui', 'always'],
    ['diff.interHunkContext', '9'],
  ];

  const changes = await diffFiles(new Git(repository.root, settings), 'HEAD');

  const hunksByPath = Object.fromEntries(changes.map(({ path, hunks }) => [path, hunks]));
  expect(hunksByPath).toEqual({
    ...Object.fromEntries(names.map((name) => [name, [{ oldStart: 1, oldCount: 0, start: 2, count: 3 }]])),
    link: [{ oldStart: 0, oldCount: 0, start: 1, count: 1 }],
  });
  expect(await diffFiles(new Git(repository.root), 'HEAD', 'HEAD')).toEqual([]);
});

test('a binary file has no line numbers, whatever its name', async () => {
  const names = ['a and b/c.ts', 'é.ts'];
  const repository = project({ 'text.ts': '', ...Object.fromEntries(names.map((name) => [name, ''])) });
  repository.init().commit('First');
  repository.write({ 'text.ts': 'Binary files a/x and b/text.ts differ\n' });
  repository.write(Object.fromEntries(names.map((name) => [name, '\0'])));

  const changes = await diffFiles(new Git(repository.root), 'HEAD');

  expect(changes.filter(({ isUnnumbered }) => isUnnumbered).map(({ path }) => path)).toEqual(names);
});

test('each old line is found where it went, and just the new lines are changed', async () => {
  const edits = fc.sample(fc.array(fc.constantFrom('keep', 'keep', 'add', 'remove'), { minLength: 1, maxLength: 25 }), {
    seed: 16,
    numRuns: 60,
  });
  const linesOf = (steps, without) => steps.flatMap((step, index) => (step === without ? [] : [`${step} ${index}`]));
  const filesWithout = (step) =>
    Object.fromEntries(
      edits.map((steps, index) => [
        `${index}`,
        linesOf(steps, step)
          .map((line) => `${line}\n`)
          .join(''),
      ]),
    );
  const repository = project(filesWithout('add')).init().commit('First').write(filesWithout('remove'));

  const changes = await diffFiles(new Git(repository.root), 'HEAD');

  expect(changes.length).toBeGreaterThan(40);
  for (const change of changes) {
    const [before, after] = [linesOf(edits[change.path], 'add'), linesOf(edits[change.path], 'remove')];
    const moved = before.map((_, index) => lineAfterChange(change, index + 1));
    expect(moved).toEqual(before.map((line) => after.indexOf(line) + 1 || undefined));
    expect(after.map((_, index) => isChangedLine(change, index + 1))).toEqual(
      after.map((line) => line.startsWith('add')),
    );
  }
});
