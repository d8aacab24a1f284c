import { relative, resolve } from 'node:path';
import { type Config, DEFAULT_CONFIG_PATH } from '../../config/config.js';
import { readWorkflowFiles, type WorkflowFile } from '../../config/workflow-file.js';
import { diskTree } from '../../platform/workspace/disk-tree.js';
import { entryKindAt, readIfExists, toPosixPath } from '../../platform/workspace/files.js';
import { SILENT } from '../../support/log.js';
import { configFrom } from '../shared/config-file.js';

/** A project's workflows. One that does not parse is left for `detect` to report. */
export function localWorkflows(folder: string): Promise<WorkflowFile[]> {
  return readWorkflowFiles(diskTree(folder), SILENT);
}

/** Where the configuration is: at `--config`, from the current folder or else the project's, or in its usual place. */
export function localConfigPath(folder: string, path?: string): string {
  return path !== undefined && entryKindAt(path) !== 'nothing'
    ? resolve(path)
    : resolve(folder, path ?? DEFAULT_CONFIG_PATH);
}

export async function loadLocalConfig(folder: string, path?: string): Promise<Config> {
  const location = localConfigPath(folder, path);
  const bytes = await readIfExists(location);
  const file = { path: path ?? toPosixPath(relative(folder, location)), bytes, isNamed: path !== undefined };
  return configFrom(file, bytes ? await localWorkflows(folder) : []);
}
