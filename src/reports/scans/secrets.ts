import type { FindingsReport, Scan } from '../report.js';

const SECRET_SCANNERS = /secret|leaks|trufflehog|ggshield|gitguardian|kingfisher|nosey ?parker|talisman|whispers/i;

/** How Semgrep and Checkov, which look for many things, name their rules for secrets. */
const SECRET_RULES = /(?:^|\.)secrets\.|^CKV_SECRET_/;

/** Whether the report is a secret scanner's, or another scanner has found a secret. */
export function mayQuoteSecrets({ scans }: FindingsReport): boolean {
  return scans.some((scan) => SECRET_SCANNERS.test(scan.tool) || hasFoundSecret(scan));
}

function hasFoundSecret({ findings }: Scan): boolean {
  return findings.some(({ rules, isSecret }) => isSecret || rules.some((rule) => SECRET_RULES.test(rule)));
}
