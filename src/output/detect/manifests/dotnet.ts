import { posix } from 'node:path';
import type { Source } from '../project-files.js';
import { captures, parseXml } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readCsproj({ path, text }: Source): ManifestFacts {
  const xml = parseXml(text, 'Project');
  // `$(…)` refers to a property, which may be set anywhere.
  const property = (key: string): string | undefined =>
    xml.get(`PropertyGroup/${key}`)?.find((value) => !value.includes('$('));
  const is = (key: string, value: string): boolean => property(key)?.toLowerCase() === value;
  const dependencies = xml.get('ItemGroup/PackageReference/@Include') ?? [];
  const isProgram =
    /exe$/i.test(property('OutputType') ?? '') ||
    /\.(Web|Worker)$/.test(xml.get('@Sdk')?.[0] ?? '') ||
    dependencies.includes('Microsoft.NET.Test.Sdk');
  const isPacked = property('PackageId') !== undefined || is('IsPackable', 'true') || is('PackAsTool', 'true');
  return {
    name: property('PackageId') ?? property('AssemblyName') ?? posix.parse(path).name,
    version: property('PackageVersion') ?? property('Version') ?? property('VersionPrefix'),
    description: property('Description'),
    license: property('PackageLicenseExpression'),
    isPrivate: is('IsPackable', 'false') || (isProgram && !isPacked),
    dependencies,
    commands: xml.get('PropertyGroup/ToolCommandName'),
  };
}

/** Both kinds of solution file, `.sln` and `.slnx`, quote their projects' paths. */
export function solutionProjects({ text }: Source): string[] {
  const paths = captures(text, /"([^"\n]*)"/g).filter((quoted) => quoted.endsWith('.csproj'));
  return paths.map((path) => posix.normalize(path.replaceAll('\\', '/')));
}
