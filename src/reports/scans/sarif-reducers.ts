// Most of a large SARIF file explains its results, which a count has no use for.
import { isRecord } from '../../support/json.js';
import type { Reducer } from '../input/json-scanner.js';
import { at } from '../input/json-values.js';

export const SARIF_REDUCERS: Reducer[] = [
  { path: ['runs', '*', 'results', '*'], reduce: withoutExplanations },
  { path: ['runs', '*', 'artifacts', '*'], reduce: (artifact) => ({ location: at(artifact, 'location') }) },
  { path: ['runs', '*', 'threadFlowLocations', '*'], reduce: () => undefined },
];

function withoutExplanations(result: unknown): unknown {
  if (!isRecord(result)) return result;
  const { codeFlows, relatedLocations, fixes, stacks, graphs, fingerprints, partialFingerprints, ...rest } = result;
  const physical = at(result, 'locations', 0, 'physicalLocation');
  if (!physical) return rest;
  const region = { startLine: at(physical, 'region', 'startLine'), startColumn: at(physical, 'region', 'startColumn') };
  return { ...rest, locations: [{ physicalLocation: { artifactLocation: at(physical, 'artifactLocation'), region } }] };
}
