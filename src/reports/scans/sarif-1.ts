// SARIF 1, which the C# compiler writes by default, in the shape of SARIF 2.
import { isRecord } from '../../support/json.js';
import { arrayItems, at, objectEntries, optionalList, textAt } from '../input/json-values.js';

/** SARIF 2 calls these kinds, and keeps levels for failures. */
const KINDS = ['pass', 'notApplicable'];

export function upgradeRun(run: unknown): unknown {
  const rules = objectEntries(at(run, 'rules')).map(([key, rule]) => ({
    id: key,
    defaultConfiguration: { level: at(rule, 'defaultLevel') ?? at(rule, 'configuration', 'defaultLevel') },
    properties: at(rule, 'properties'),
  }));
  const driver = { name: at(run, 'tool', 'name'), fullName: at(run, 'tool', 'fullName'), rules };
  return { tool: { driver }, results: optionalList(run, 'results').map(upgradeResult) };
}

function upgradeResult(result: unknown): unknown {
  if (!isRecord(result)) return result;
  const file = at(result, 'locations', 0, 'resultFile') ?? at(result, 'locations', 0, 'analysisTarget');
  return {
    ...result,
    kind: KINDS.find((kind) => kind === result.level),
    message: { text: textAt(result, 'message') },
    suppressions: arrayItems(result.suppressionStates).map(() => ({ status: 'accepted' })),
    locations: [{ physicalLocation: { artifactLocation: file, region: at(file, 'region') } }],
  };
}
