import { workflowBadgeName } from '../../../config/automatic.js';
import type { WorkflowFile } from '../../../config/workflow-file.js';
import { encodeUrlPart, encodeUrlPath, oneLine } from '../../../support/escape.js';
import { type Repository, repositoryUrl } from '../../../support/repository.js';
import { stemOf, WORKFLOWS_FOLDER } from '../../../support/workflow.js';
import { codeqlWorkflow, runsOnBranch, statusWorkflows } from '../workflows.js';
import { type Candidate, type Entry, live } from './entry.js';
import { hostImage } from './hosted.js';

export const githubWorkflows: Entry = ({ project, repository }) =>
  repository?.host === 'github'
    ? statusWorkflows(project.workflows).map((workflow) => workflowBadge(workflow, repository))
    : [];

export const codeql: Entry = ({ project, repository }) => {
  const workflow = codeqlWorkflow(project.workflows);
  return workflow && repository?.host === 'github' ? [{ ...workflowBadge(workflow, repository), alt: 'CodeQL' }] : [];
};

function workflowBadge(workflow: WorkflowFile, repository: Repository): Candidate {
  const link = `${repositoryUrl(repository)}/actions/workflows/${encodeUrlPart(workflow.file)}`;
  const { defaultBranch } = repository;
  // Held to a branch that it never runs on, a release workflow's badge would read "no status".
  const query = runsOnBranch(workflow, defaultBranch) ? `?branch=${encodeUrlPart(defaultBranch)}` : '';
  const name = workflowBadgeName(workflow.file) ?? 'docs';
  const alt = workflow.name.startsWith(WORKFLOWS_FOLDER) ? stemOf(workflow.file) : workflow.name;
  return { name, alt: oneLine(alt) || name, link, image: { kind: 'fixed', url: `${link}/badge.svg${query}` } };
}

export const gitlabPipeline: Entry = ({ project, repository }) => {
  if (repository?.host !== 'gitlab' || !project.technologies.includes('GitLab CI')) return [];
  const home = repositoryUrl(repository);
  const url = `${home}/badges/${encodeUrlPath(repository.defaultBranch)}/pipeline.svg`;
  return [{ name: 'pipeline', alt: 'Pipeline', link: `${home}/-/pipelines`, image: { kind: 'fixed', url } }];
};

export const bitbucketPipeline: Entry = ({ project, repository }) =>
  repository?.host === 'bitbucket' && project.technologies.includes('Bitbucket Pipelines')
    ? [live('pipeline', 'Pipeline', `${repositoryUrl(repository)}/pipelines`, hostImage('pipelines', repository))]
    : [];
