import { expect, test } from 'vitest';
import { artifactNameSuggestsReports } from '../../src/reports/files/artifact-names.js';

test('a whole word of a name suggests reports, however the words are joined', () => {
  const names = [
    'coverage3.12',
    'test_results',
    'linuxTestResults',
    'APICoverage',
    'unittests',
    'JUnit',
    'cov-1',
    'SBOMs',
  ];
  expect(names.filter((name) => !artifactNameSuggestsReports(name))).toEqual([]);
});

test('a part of a word does not', () => {
  const names = [
    'binary-ubuntu-latest',
    'community-edition',
    'unity-build',
    'recovery.img',
    'inspector',
    'attestation',
  ];
  expect(names.filter(artifactNameSuggestsReports)).toEqual([]);
});
