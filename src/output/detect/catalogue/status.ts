import { workflowBadgeName } from '../../../config/automatic.js';
import type { WorkflowFile } from '../../../config/workflow-file.js';
import { encodeUrlPart, encodeUrlPath, oneLine } from '../../../support/escape.js';
import { type Repository, repositoryUrl } from '../../../support/repository.js';
import { stemOf, WORKFLOWS_FOLDER } from '../../../support/workflow.js';
import { codeqlWorkflow, isNamedForChore, isNamedForScorecard, runsOnBranch, statusWorkflows } from '../workflows.js';
import { type Candidate, type CatalogueEntry, live } from './entry.js';
import { hostImage } from './hosted.js';

export const githubWorkflows: CatalogueEntry = ({ project, repository }) =>
  repository?.host === 'github'
    ? statusWorkflows(project.workflows).map((workflow) => workflowBadge(workflow, repository))
    : [];

export const codeql: CatalogueEntry = ({ project, repository }) => {
  const workflow = codeqlWorkflow(project.workflows);
  return workflow && repository?.host === 'github' ? [{ ...workflowBadge(workflow, repository), alt: 'CodeQL' }] : [];
};

function workflowBadge(workflow: WorkflowFile, repository: Repository): Candidate {
  const link = `${repositoryUrl(repository)}/actions/workflows/${encodeUrlPart(workflow.file)}`;
  const { defaultBranch } = repository;
  const isOnBranch = runsOnBranch(workflow, defaultBranch);
  const query = isOnBranch ? `?branch=${encodeUrlPart(defaultBranch)}` : '';
  const name = workflowBadgeName(workflow.file) ?? 'docs';
  const alt = workflow.name.startsWith(WORKFLOWS_FOLDER) ? stemOf(workflow.file) : workflow.name;
  const image = { kind: 'fixed', url: `${link}/badge.svg${query}` } as const;
  const badge = { name, alt: oneLine(alt) || name, link, image };
  if (!isOnBranch) return { ...badge, doubt: `no push or schedule runs ${workflow.file} on ${defaultBranch}` };
  if (isNamedForChore(workflow) || isNamedForScorecard(workflow)) {
    return { ...badge, doubt: `${workflow.file} says nothing about the code` };
  }
  return badge;
}

export const gitlabPipeline: CatalogueEntry = ({ project, repository }) => {
  if (repository?.host !== 'gitlab' || !project.technologies.includes('GitLab CI')) return [];
  const home = repositoryUrl(repository);
  const url = `${home}/badges/${encodeUrlPath(repository.defaultBranch)}/pipeline.svg`;
  return [{ name: 'pipeline', alt: 'Pipeline', link: `${home}/-/pipelines`, image: { kind: 'fixed', url } }];
};

export const bitbucketPipeline: CatalogueEntry = ({ project, repository }) =>
  repository?.host === 'bitbucket' && project.technologies.includes('Bitbucket Pipelines')
    ? [live('pipeline', 'Pipeline', `${repositoryUrl(repository)}/pipelines`, hostImage('pipelines', repository))]
    : [];
