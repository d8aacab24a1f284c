import { expect, test } from 'vitest';
import { unavailableBadges } from '../../../src/output/brands/verify.js';
import { serve } from '../../helpers/serve.js';

test('lists the badges that do not answer 200, each with its cause', async () => {
  const { url } = await serve((request, response) => {
    if (request.url === '/cut') request.socket.destroy();
    else response.writeHead(request.url === '/fine' ? 200 : 414).end();
  });
  const badges = ['fine', 'long', 'cut'].map((slug) => ({ slug, url: `${url}/${slug}` }));
  expect(await unavailableBadges(badges, () => {})).toEqual([
    'long: the answer was status 414',
    'cut: the connection was cut',
  ]);
});
