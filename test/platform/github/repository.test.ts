import { expect, test } from 'vitest';
import { GitHubClient } from '../../../src/platform/github/client.js';
import { GitHubRepository } from '../../../src/platform/github/repository.js';
import { serve } from '../../helpers/serve.js';

async function clientOf(handler) {
  const { url } = await serve(handler);
  return new GitHubClient(
    { token: 'token', apiUrl: url },
    { now: () => 0, sleep: async () => {}, everySecond: () => () => {} },
    { debug() {} },
  );
}

const answer = (response, status, value) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));

test('one client serves any repository', async () => {
  const client = await clientOf((request, response) => answer(response, 200, { default_branch: request.url }));
  const described = ['acme/widget', 'other/gadget'].map((slug) => new GitHubRepository(client, slug).describe());
  expect(await Promise.all(described)).toEqual([
    { default_branch: '/repos/acme/widget' },
    { default_branch: '/repos/other/gadget' },
  ]);
});

test("an error names the repository and the permission, and keeps Octokit's error as its cause", async () => {
  const client = await clientOf((_, response) => answer(response, 403, { message: 'Resource not accessible' }));
  await expect(new GitHubRepository(client, 'other/gadget').workflows()).rejects.toMatchObject({
    code: 'missing-permission',
    message: expect.stringContaining('other/gadget'),
    hint: expect.stringContaining('actions: read'),
    cause: { status: 403 },
  });
});
