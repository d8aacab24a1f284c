import { expect, test } from 'vitest';
import { UsageError } from '../../../src/support/errors.js';
import { probeConformance } from '../../../src/tools/check/conformance-probe.js';
import { serve } from '../../helpers/serve.js';

const FULL = { message: 'full', color: 'brightgreen' };

async function probe(declared, badge, profile = 'core') {
  const profiles = [{ id: 'core', version: '0.3.0', conformance: declared, notes: 'See the docs.' }];
  const routes = {
    '/v1/': { openric_conformance: { spec_version: '1.2.0', profiles } },
    [`/v1/conformance/badge?profile=${encodeURIComponent(profile)}`]: badge,
  };
  const { url } = await serve(({ url }, response) =>
    response.writeHead(routes[url] ? 200 : 404).end(JSON.stringify(routes[url])),
  );
  const { passed, checks } = await probeConformance(`${url}/v1`, profile);
  const faults = checks.filter((check) => !check.passed).map(({ name, message }) => [name, message]);
  return { passed, faults: Object.fromEntries(faults) };
}

test.each(['full', '0.3.0'])('passes a full profile whose badge reads %s', async (message) => {
  expect(await probe('full', { ...FULL, message })).toEqual({ passed: true, faults: {} });
});

test('fails a partial profile without blaming the server', async () => {
  expect(await probe('partial', { message: 'partial', color: 'yellow' })).toEqual({
    passed: false,
    faults: { badge: 'The badge reads "partial" in yellow, not "full" in brightgreen.' },
  });
});

test.each([
  ['a green badge for a partial profile', 'partial', FULL, 'core'],
  ['a green badge for an undeclared profile', 'full', FULL, 'a&b'],
  ['a grey badge for a full profile', 'full', { message: 'not declared', color: 'lightgrey' }, 'core'],
  ['another version', 'full', { ...FULL, message: '0.2.0' }, 'core'],
])('calls %s a server bug', async (_, declared, badge, profile) => {
  const { passed, faults } = await probe(declared, badge, profile);
  expect(passed).toBe(false);
  expect(faults.agreement).toContain('This is a server bug');
});

test('suggests the declared profile for a misspelt one', async () => {
  const { faults } = await probe('full', { message: 'not declared', color: 'lightgrey' }, 'cor');
  expect(faults.declaration).toBe('The server does not declare cor. Did you mean core?');
  expect(faults.agreement).toBeUndefined();
});

test.each([
  ['full', undefined, 'badge', 'answered with status 404'],
  ['full', { message: 1 }, 'badge', 'gave no "message" and "color"'],
  ['some', FULL, 'declaration', 'must be "full" or "partial"'],
])('a wrong answer fails its own check: %s, %j', async (declared, badge, name, fault) => {
  expect(await probe(declared, badge)).toEqual({ passed: false, faults: { [name]: expect.stringContaining(fault) } });
});

test('bad arguments and an unreachable server are wrong usage', async () => {
  const { url, close } = await serve(() => {});
  await close();
  for (const [base, profile, fault] of [
    [url, 'core', 'the connection was refused'],
    [url, undefined, 'needs a profile'],
    ['archive', 'core', 'must be an http or https URL'],
    [url.replace('http', 'ftp'), 'core', 'must be an http or https URL'],
    [url.replace('//', '//me:secret@'), 'core', 'without a user name or password'],
  ]) {
    const error = await probeConformance(base, profile).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(fault);
  }
});
