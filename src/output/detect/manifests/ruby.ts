import type { Source } from '../project-files.js';
import { captures } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

export function readGemspec({ text }: Source): ManifestFacts {
  // A string with `#{…}` in it is computed, and so unknown.
  const attribute = (key: string): string | undefined =>
    captures(text, new RegExp(String.raw`\.${key}[ \t]*=[ \t]*\[?(?:"((?:[^"#\n]|#(?!\{))+)"|'([^'\n]+)')`, 'g'))[0];
  return {
    name: attribute('name') ?? captures(text, /Specification\.new[ (]["']([\w.-]+)["']/g)[0],
    version: attribute('version'),
    description: attribute('summary'),
    license: attribute('licenses?'),
    isPrivate: captures(text, /allowed_push_host(.*)/g).some((host) => !host.includes('rubygems')),
    dependencies: captures(text, /\.add_(?:runtime_)?dependency[ (]+["']([\w.-]+)/g),
    requires: { Ruby: attribute('required_ruby_version') },
  };
}

export function readGemfile({ text }: Source): ManifestFacts {
  // What a gem needs is in its gemspec, so its Gemfile only adds what its developers need.
  if (captures(text, /^(gemspec)\b/gm).length > 0) return {};
  return { dependencies: captures(withoutDevelopmentGroups(text), /^gem[ (]+["']([\w.-]+)/gm) };
}

function withoutDevelopmentGroups(gemfile: string): string {
  const kept: string[] = [];
  let groupEnd: string | undefined;
  for (const line of gemfile.split(/\r\n?|\n/)) {
    const isForDevelopment = /\bgroups?\b/.test(line.replace(/#.*/, '')) && !/production|default/.test(line);
    if (groupEnd !== undefined) {
      if (line.startsWith(groupEnd)) groupEnd = undefined;
    } else if (!isForDevelopment) kept.push(line);
    else if (/\bdo\b/.test(line)) groupEnd = `${line.slice(0, line.search(/\S/))}end`;
  }
  return kept.join('\n');
}
