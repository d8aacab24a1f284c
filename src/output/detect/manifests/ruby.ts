import type { Source } from '../project-files.js';
import { captures } from '../syntax.js';
import type { Facts } from './manifest.js';

export function readGemspec({ text }: Source): Facts {
  // A string with `#{…}` in it is computed, and so unknown.
  const attribute = (key: string): string | undefined =>
    captures(text, new RegExp(String.raw`\.${key}[ \t]*=[ \t]*\[?(?:"((?:[^"#\n]|#(?!\{))+)"|'([^'\n]+)')`, 'g'))[0];
  return {
    name: attribute('name') ?? captures(text, /Specification\.new[ (]["']([\w.-]+)["']/g)[0],
    version: attribute('version'),
    description: attribute('summary'),
    license: attribute('licenses?'),
    isPrivate: captures(text, /allowed_push_host(.*)/g).some((host) => !host.includes('rubygems')),
    dependencies: captures(text, /\.add_(?:runtime_|development_)?dependency[ (]+["']([\w.-]+)/g),
    requires: { Ruby: attribute('required_ruby_version') },
  };
}

export function readGemfile({ text }: Source): Facts {
  return { dependencies: captures(text, /^gem[ (]+["']([\w.-]+)/gm) };
}
