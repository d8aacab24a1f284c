import { appendFileSync } from 'node:fs';
import { runStep } from '../../../src/action/step.js';
import { withCollectPlatform } from '../../../src/platform/collect-platform.js';
import { fetchDeclaration } from '../../../src/platform/conformance-server.js';
import { GitHubClient } from '../../../src/platform/github/client.js';
import { ArtifactDownloads } from '../../../src/platform/github/downloads.js';
import { GitHubRepository } from '../../../src/platform/github/repository.js';
import { readWhole } from '../../../src/support/collected-file.js';
import { GitHub } from './github.js';
import { MemoryRemote } from './memory-remote.js';
import { MemoryRepository } from './memory-repository.js';
import { prepareStep } from './runner.js';
import { zip } from './zip.js';

/**
 * The stand-in for tests of the action's rules. The action's source runs in this process, against the same API on
 * loopback. Git and the upload are in memory, and the action's waits take no time.
 */
export class InProcessGitHub extends GitHub {
  /** How long the action has waited, in milliseconds. */
  waited = 0;
  actionClock = {
    now: () => Date.now() + this.waited,
    sleep: async (milliseconds) => {
      this.waited += milliseconds;
    },
    everySecond: (tick) => {
      this.ticks.add(tick);
      return () => this.ticks.delete(tick);
    },
  };
  /** What the action's deadlines count their seconds with. */
  ticks = new Set();

  /** Lets time pass for all that the action is waiting for. */
  passSeconds(seconds) {
    for (let second = 0; second < seconds; second++) for (const tick of this.ticks) tick();
  }

  createRepository(defaultBranch) {
    return new MemoryRepository(defaultBranch, this.clock);
  }

  async startAction(options = {}) {
    const { env, run, finish } = await prepareStep(this, options);
    const ended = { status: 0, stdout: '', stderr: '' };
    const withPlatform = (connection, log, work) => this.#withPlatform(run, connection, log, work);
    const collectHere = (connection, log, work) =>
      withCollectPlatform(connection, log, (platform) => work({ ...platform, upload: this.#uploaderTo(run) }));
    const runner = { env, toolkit: toolkitFor(env, ended), withPlatform, withCollectPlatform: collectHere };
    return { done: runStep(runner).then(() => finish(ended)) };
  }

  #uploaderTo(run) {
    return async ({ name, files }) => {
      this.requests.push({ service: 'results', line: `CreateArtifact ${name}` });
      const content = {};
      for (const [path, file] of files) content[path] = Buffer.isBuffer(file) ? file : await readWhole(file);
      return (await this.actions.addArtifact(run, name, await zip(content, { compress: false }))).id;
    };
  }

  async #withPlatform(run, connection, log, work) {
    const clock = this.actionClock;
    const github = new GitHubRepository(new GitHubClient(connection, clock, log), connection.slug);
    const downloads = new ArtifactDownloads(github, connection.temporaryFolder, clock, log);
    const upload = this.#uploaderTo(run);
    const git = new MemoryRemote(this);
    try {
      return await work({ github, git, downloads, upload, workspace: connection.workspace, fetchDeclaration, clock });
    } finally {
      downloads.close();
    }
  }
}

/** The same with a real repository, for `mode: review`, which takes no platform from the test. */
export class InProcessGitHubWithGit extends InProcessGitHub {
  createRepository(defaultBranch) {
    return GitHub.prototype.createRepository.call(this, defaultBranch);
  }
}

/** Does what @actions/core does, with these variables and this result in place of the process's own. */
function toolkitFor(env, ended) {
  const info = (line) => {
    ended.stdout += `${line}\n`;
  };
  const command = (name) => (message) => info(`::${name}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);
  return {
    getInput: (name) => env[`INPUT_${name.toUpperCase()}`].trim(),
    setOutput: (name, value) => appendFileSync(env.GITHUB_OUTPUT, `${name}<<END_OF_OUTPUT\n${value}\nEND_OF_OUTPUT\n`),
    summary: { addRaw: (text) => ({ write: async () => appendFileSync(env.GITHUB_STEP_SUMMARY, text) }) },
    setSecret: command('add-mask'),
    info,
    debug: command('debug'),
    notice: command('notice'),
    warning: command('warning'),
    setFailed(message) {
      ended.status = 1;
      command('error')(message);
    },
    async group(title, work) {
      command('group')(title);
      return work().finally(() => command('endgroup')(''));
    },
  };
}
