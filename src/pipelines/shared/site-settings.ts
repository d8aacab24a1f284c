import { commitsReadme, knownInput, type WorkflowFile } from '../../config/workflow-file.js';
import type { SiteSettings } from '../../output/site.js';

/** Where the badge step of a workflow publishes. `overrides` beat its inputs. */
export function siteSettingsOf(caller: WorkflowFile | undefined, overrides: SiteSettings): SiteSettings {
  const input = (name: string): string | undefined => caller && knownInput(caller, name);
  return {
    branch: overrides.branch ?? input('branch'),
    publishBranch: overrides.publishBranch ?? input('publish-branch'),
    publishDir: overrides.publishDir ?? input('publish-dir'),
    baseUrl: overrides.baseUrl ?? input('base-url'),
    outputDir: overrides.outputDir ?? input('output-dir'),
    commitsReadme: overrides.commitsReadme ?? (caller && commitsReadme(caller)),
  };
}
