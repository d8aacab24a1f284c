import { expect, test } from 'vitest';
import { apiUrlsFrom } from '../../../src/platform/github/graphql.js';

test.each([
  ['https://api.github.com', 'https://api.github.com/graphql'],
  ['https://git.example/api/v3', 'https://git.example/api/graphql'],
  ['https://api.acme.ghe.com', 'https://api.acme.ghe.com/graphql'],
])('%s and %s imply each other', (apiUrl, graphqlUrl) => {
  expect(apiUrlsFrom({ GITHUB_API_URL: `${apiUrl}/` })).toEqual({ apiUrl, graphqlUrl });
  expect(apiUrlsFrom({ GITHUB_API_URL: '', GITHUB_GRAPHQL_URL: graphqlUrl })).toEqual({ apiUrl, graphqlUrl });
});

test('with neither variable, the API is that of github.com', () => {
  expect(apiUrlsFrom({}).graphqlUrl).toBe('https://api.github.com/graphql');
});
