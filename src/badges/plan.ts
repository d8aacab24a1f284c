import { AUTOMATIC_SOURCES, workflowBadgeName } from '../config/automatic.js';
import type { BadgeSettings, Config, SourceName } from '../config/config.js';
import { isQueueOnly, runsOnPushTo } from '../config/triggers.js';
import type { WorkflowFile } from '../config/workflow-file.js';
import { encodeUrlPath, oneLine } from '../support/escape.js';
import { type Workflow, workflowsCalled } from '../support/workflow.js';
import { type BadgeIdentity, MAX_TEXT_LENGTH } from './badge.js';

export interface PlannedBadge extends BadgeIdentity {
  /** The badge's own settings over `defaults`. */
  settings: BadgeSettings;
  /** False for a badge that appears only once there is evidence for it. */
  always: boolean;
  /** Whether it is the automatic badge of its name, with that badge's choice of evidence. */
  automatic: boolean;
  /** The workflows that it is about; empty for all watched ones. */
  workflows: Workflow[];
  /** For a whole workflow's status: whether pushes to the branch start that workflow. */
  runsOnPush?: boolean;
}

interface PlanInput {
  workflows: Workflow[];
  watched: Workflow[];
  /** The repository's page on GitHub, for links. */
  repositoryUrl?: string;
}

/** Every badge that may appear, in display order. It rests on settings alone, so the action and the CLI agree. */
export function planBadges(config: Config, input: PlanInput): PlannedBadge[] {
  const owners = workflowBadges([...input.watched, ...input.workflows]);
  const watchedNames = [...owners].filter(([, owner]) => input.watched.includes(owner)).map(([name]) => name);
  const listed = new Set([...config.badges.keys()].map((name) => name.toLowerCase()));
  const isShadowed = (name: string): boolean => !config.badges.has(name) && listed.has(name.toLowerCase());
  const automaticNames = config.auto
    ? [...watchedNames, ...AUTOMATIC_SOURCES.keys()].filter((name) => !isShadowed(name))
    : [];

  return [...new Set([...automaticNames, ...config.badges.keys()])].flatMap((name) => {
    const own = config.badges.get(name);
    if (own === false) return [];
    const settings = withDefaults(own ?? {}, config);
    return {
      ...planOne(name, settings, owners.get(name), input),
      always: own !== undefined || name === 'release',
    };
  });
}

/** Adds what the workflows' files say about GitHub's own status images. */
export function withStatusImages(
  plan: PlannedBadge[],
  sources: WorkflowFile[],
  { events }: Config,
  branch: string,
): PlannedBadge[] {
  return plan.map((badge) => {
    const source = sources.find(({ file }) => file === badge.workflow);
    if (!source) return badge;
    // GitHub's image goes by a run's branch, so it cannot show a workflow that runs only in the merge queue.
    if (isQueueOnly(source, events)) return { ...badge, workflow: undefined };
    return { ...badge, runsOnPush: events.includes('push') && runsOnPushTo(source, branch) };
  });
}

/** Badge name to workflow. Of two whose files differ only in extension or letter case, the later gets a number. */
export function workflowBadges(workflows: Workflow[]): Map<string, Workflow> {
  const owners = new Map<string, Workflow>();
  const taken = new Set<string>();
  for (const workflow of new Set(workflows)) {
    const base = workflowBadgeName(workflow.file);
    if (!base) continue;
    let name = base;
    for (let number = 2; taken.has(name.toLowerCase()); number += 1) name = `${base}-${number}`;
    taken.add(name.toLowerCase());
    owners.set(name, workflow);
  }
  return owners;
}

function withDefaults(own: BadgeSettings, { defaults }: Config): BadgeSettings {
  return { ...defaults, ...(own.color ? { colors: undefined } : {}), ...own };
}

function planOne(
  name: string,
  settings: BadgeSettings,
  owner: Workflow | undefined,
  input: PlanInput,
): Omit<PlannedBadge, 'always'> {
  const source = settings.source ?? AUTOMATIC_SOURCES.get(name) ?? 'status';
  const automatic = AUTOMATIC_SOURCES.get(name) === source;
  const isOwnersStatus = owner !== undefined && source === 'status' && !settings.workflow;
  const named = settings.workflow ? workflowsCalled(settings.workflow, input.workflows) : [];
  const workflows = isOwnersStatus ? [owner] : named;
  const subjects = workflows.length > 0 ? workflows : input.watched;
  const onlyWorkflow = subjects.length === 1 ? subjects[0] : undefined;
  const isWholeWorkflow = source === 'status' && !settings.job && workflows.length === 1;
  return {
    name,
    source,
    label: settings.label ?? (isOwnersStatus ? labelOf(owner) : name.replace(/^supply-chain$/, 'supply chain')),
    link: settings.link ?? linkFor(source, settings, onlyWorkflow, input.repositoryUrl),
    workflow: isWholeWorkflow ? onlyWorkflow?.file : undefined,
    settings,
    automatic,
    workflows,
  };
}

function labelOf({ name }: Workflow): string {
  return [...oneLine(name.replace(/^\.github\/workflows\/(.*)\.ya?ml$/, '$1'))].slice(0, MAX_TEXT_LENGTH).join('');
}

function linkFor(
  source: SourceName,
  settings: BadgeSettings,
  onlyWorkflow: Workflow | undefined,
  repositoryUrl?: string,
): string | undefined {
  const pages: Partial<Record<SourceName, string>> = {
    release: '/releases',
    changelog: '/releases',
    alerts: `/security/${settings.of ?? 'code-scanning'}`,
    text: '',
  };
  const page = pages[source] ?? (onlyWorkflow ? `/actions/workflows/${encodeUrlPath(onlyWorkflow.file)}` : '/actions');
  return repositoryUrl && `${repositoryUrl}${page}`;
}

/** Whether some badge cannot be made from a coverage report's totals. */
export function needsSourceFiles(plan: PlannedBadge[]): boolean {
  return plan.some(({ settings }) => settings.paths || settings.metric === 'statements');
}
