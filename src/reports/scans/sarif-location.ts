import { unescape as unescapeUrl } from 'node:querystring';
import { at, isCount, textAt } from '../input/json-values.js';
import type { Finding } from '../report.js';
import { isAbsolute, workspacePath } from '../workspace-path.js';

/** Where a SARIF result is: by its first location, which is in a file or else in a named piece of code. */
export function locationOf(result: unknown, run: unknown): Pick<Finding, 'path' | 'position'> {
  const location = at(result, 'locations', 0);
  const physical = at(location, 'physicalLocation');
  const region = ['startLine', 'startColumn'].map((key) => at(physical, 'region', key)).filter(isCount);
  const position = physical ? region.join(':') : textAt(location, 'logicalLocations', 0, 'fullyQualifiedName');
  return { path: pathOf(at(physical, 'artifactLocation'), run), position };
}

function pathOf(reference: unknown, run: unknown): string {
  const index = at(reference, 'index');
  const isIndexed = typeof index === 'number' && !textAt(reference, 'uri');
  const artifact = isIndexed ? at(run, 'artifacts', index, 'location') : reference;
  const path = unescapeUrl(textAt(artifact, 'uri'));
  const root = textAt(run, 'originalUriBaseIds', textAt(artifact, 'uriBaseId'), 'uri');
  if (!path || !root) return path;
  if (isAbsolute(path) || path.startsWith('file:')) return path;
  // A root in the workspace tells which package was scanned. Any other would only make two machines' paths differ.
  const whole = `${unescapeUrl(root)}/${path}`;
  return workspacePath(whole).base === 'repository' ? whole : path;
}
