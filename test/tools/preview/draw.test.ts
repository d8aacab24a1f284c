import { describe, expect, it } from 'vitest';
import { PROVIDERS } from '../../../src/config/config.js';
import { imageUrl } from '../../../src/output/block/image-url.js';
import { endpointUrl, readerUrl, siteFor } from '../../../src/output/site.js';
import { drawImage } from '../../../src/tools/preview/draw.js';
import { badgeOf } from '../../output/page/sample.js';

const repository = { host: 'github', server: 'https://github.com', slug: 'acme/widget', defaultBranch: 'main' };
const site = siteFor(repository, { commitsReadme: true });
const own = {
  site,
  manifest: { badges: [badgeOf(80)] },
  files: new Map([['trends/coverage.svg', Buffer.from('chart')]]),
};

describe('drawImage', () => {
  it.each(PROVIDERS)('draws the text and colour of a static badge at %s', async (provider) => {
    const image = { kind: 'static', label: 'built-with', message: 'C# & F_', color: '512BD4' };
    const svg = await drawImage(imageUrl(image, { provider, style: 'flat' }), 'alt');
    expect(svg.toLowerCase()).toContain('aria-label="built-with: c# &amp; f_"');
    expect(svg).toContain('#512bd4');
  });

  it('draws the logo and the style that a URL names', async () => {
    const svg = await drawImage('https://img.shields.io/badge/Rust-000000?style=for-the-badge&logo=rust', 'Rust');
    expect(svg).toMatch(/height="28".*<image /);
  });

  it("draws the project's own badges and trends with their present values", async () => {
    expect(await drawImage(readerUrl(site, 'coverage.svg', 'README.md'), '', own)).toContain('coverage: 80%');
    expect(await drawImage(`${endpointUrl(site, 'coverage.json')}&style=for-the-badge`, '', own)).toContain('COVERAGE');
    expect(await drawImage(readerUrl(site, 'trends/coverage.svg', 'README.md'), '', own)).toBe('chart');
  });

  it.each(['https://img.shields.io/npm/v/widget', 'https://example.com/coverage.svg', 'http://[', ''])(
    'makes up no value for %j',
    async (url) => {
      expect(await drawImage(url, 'npm', own)).toContain('npm: placeholder');
    },
  );
});
