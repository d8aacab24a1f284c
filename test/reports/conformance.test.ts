import { expect, test } from 'vitest';
import { conformanceBadge } from '../../src/badges/conformance-badge.js';
import { fetchDeclaration } from '../../src/platform/conformance-server.js';
import { parseConformance } from '../../src/reports/conformance.js';
import { serve } from '../helpers/serve.js';

const core = { id: 'core-discovery', version: '0.3.0', level: 'L2', conformance: 'full' };
const graph = { id: 'graph-traversal', conformance: 'partial', notes: 'No depth limit.' };
const declaring = (...profiles) => ({ name: 'Archive', openric_conformance: { spec_version: '1.2.0', profiles } });

test.each([
  [undefined, 'openric', '1.2.0 · 2 profiles', 'blue'],
  ['', 'openric', '1.2.0 · 2 profiles', 'blue'],
  ['core-discovery', 'openric core-discovery', 'full', 'brightgreen'],
  ['graph-traversal', 'openric graph-traversal', 'partial', 'yellow'],
  ['export', 'openric export', 'not declared', 'lightgrey'],
])('the badge for the profile %j', (profile, label, message, color) => {
  expect(conformanceBadge(parseConformance(declaring(core, graph)), profile)).toEqual({ label, message, color });
});

test.each([
  [null, 'it has no "openric_conformance" key'],
  [[], 'it has no "openric_conformance" key'],
  [{ openric_conformance: { profiles: [core] } }, 'openric_conformance.spec_version must be a string'],
  [declaring(), 'must list at least one profile'],
  [declaring(core, 'export'), 'profiles[1].id must be a string'],
  [declaring({ ...core, conformance: 'Full' }), 'profiles[0].conformance must be "full" or "partial"'],
  [declaring({ ...graph, notes: ' ' }), 'profiles[0] is partial, so it needs "notes"'],
  [declaring(core, { ...graph, id: core.id }), 'the profile "core-discovery" is declared twice'],
])('refuses %j', (document, fault) => {
  expect(() => parseConformance(document)).toThrow(fault);
});

test.each(['/api/v1', '/api/v1/'])('fetches the root below the base %s', async (base) => {
  const { url } = await serve((request, response) =>
    response.end(request.url === '/api/v1/' ? JSON.stringify(declaring(core)) : ''),
  );
  expect(parseConformance(await fetchDeclaration(url + base))).toEqual({
    specVersion: '1.2.0',
    profiles: [{ id: 'core-discovery', version: '0.3.0', conformance: 'full' }],
  });
});

test.each([
  [503, '{}', 'answered with status 503'],
  [200, '<html>', 'did not answer with JSON'],
])('names a wrong answer: %i %s', async (status, body, fault) => {
  const { url } = await serve((_, response) => response.writeHead(status).end(body));
  await expect(fetchDeclaration(url)).rejects.toThrow(`${url}/ ${fault}.`);
});
