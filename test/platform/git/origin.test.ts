import { describe, expect, it } from 'vitest';
import { localRepository, parseRemote } from '../../../src/platform/git/origin.js';
import { project } from '../../helpers/project.js';

describe('parseRemote', () => {
  it.each([
    ['https://github.com/acme/widget.git', 'github', 'https://github.com', 'acme/widget'],
    ['https://www.GitHub.com/Acme/widget.js/', 'github', 'https://github.com', 'Acme/widget.js'],
    ['https://user:s3cret@github.com/acme/widget.git/', 'github', 'https://github.com', 'acme/widget'],
    ['git@github.com:acme/widget.git', 'github', 'https://github.com', 'acme/widget'],
    ['github.com:/acme/widget', 'github', 'https://github.com', 'acme/widget'],
    ['git@github.com:1234/widget', 'github', 'https://github.com', '1234/widget'],
    ['git@github.com-work:acme/widget.git', 'github', 'https://github.com', 'acme/widget'],
    ['ssh://git@ssh.github.com:443/acme/widget.git', 'github', 'https://github.com', 'acme/widget'],
    ['git://github.com/acme/widget.git', 'github', 'https://github.com', 'acme/widget'],
    ['https://github.example.com:8443/acme/widget', 'github', 'https://github.example.com:8443', 'acme/widget'],
    ['acme@acme.ghe.com:acme/widget.git', 'github', 'https://acme.ghe.com', 'acme/widget'],
    ['git@gitlab.com:acme/tools/widget.git', 'gitlab', 'https://gitlab.com', 'acme/tools/widget'],
    ['ssh://git@gitlab.example.com:2222/acme/widget.git', 'gitlab', 'https://gitlab.example.com', 'acme/widget'],
    ['https://user@bitbucket.org/acme/widget.git', 'bitbucket', 'https://bitbucket.org', 'acme/widget'],
    ['https://token@git.example.com/acme/widget.git?key=s3cret', 'other', 'https://git.example.com', 'acme/widget'],
    ['https://notgithub.example/acme/widget', 'other', 'https://notgithub.example', 'acme/widget'],
  ])('reads %s', (address, host, server, slug) => {
    expect(parseRemote(address)).toEqual({ host, server, slug });
  });

  it.each([
    '/srv/git/widget.git',
    '../acme/widget',
    'file://server/acme/widget',
    'C:/acme/widget',
    'https://github.com/',
  ])('finds no host in %s', (address) => expect(parseRemote(address)).toBeUndefined());
});

describe('localRepository', () => {
  const ORIGIN = 'git@github.com:acme/widget.git';

  it('is undefined outside a repository and without an origin', async () => {
    expect(await localRepository(project().root)).toBeUndefined();
    expect(await localRepository(project().init().root)).toBeUndefined();
  });

  it('takes the branch from origin/HEAD, else a fetched main, else the current one', async () => {
    const repo = project().init(ORIGIN).commit('first');
    const branch = async () => (await localRepository(repo.root)).defaultBranch;
    repo.git(['switch', '--quiet', '--create', 'feature/x']);
    expect(await branch()).toBe('feature/x');
    repo.git(['update-ref', 'refs/remotes/origin/main', 'HEAD']);
    expect(await branch()).toBe('main');
    repo.git(['update-ref', 'refs/remotes/origin/release/2', 'HEAD']);
    repo.git(['symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/release/2']);
    expect(await branch()).toBe('release/2');
  });

  it('assumes main on a detached head', async () => {
    const repo = project().init(ORIGIN).commit('first');
    repo.git(['switch', '--quiet', '--detach']);
    expect(await localRepository(repo.root)).toEqual({
      host: 'github',
      server: 'https://github.com',
      slug: 'acme/widget',
      defaultBranch: 'main',
    });
  });

  it('expands a shorthand, but does not follow a known host to its mirror', async () => {
    const short = project().init('hub:acme/widget');
    short.git(['config', 'url.https://github.com/.insteadOf', 'hub:']);
    const mirrored = project().init('https://github.com/acme/widget');
    mirrored.git(['config', 'url.https://mirror.example/.insteadOf', 'https://github.com/']);
    for (const { root } of [short, mirrored]) expect((await localRepository(root)).server).toBe('https://github.com');
  });
});
