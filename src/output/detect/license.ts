import type { PackageManifest } from './manifests/manifest.js';
import type { ProjectFiles } from './project-files.js';

export interface License {
  /** An SPDX expression. Undefined for a licence file whose wording is not known. */
  id?: string;
  file?: string;
  /** The file holds that one licence and nothing else, so the host will recognise it. */
  isPlain?: boolean;
}

const FILES = [
  'LICEN[SC]E{,.md,.txt,.rst}',
  '{COPYING,UNLICENSE,MIT-LICENSE}{,.md,.txt}',
  'LICEN[SC]E[-_.]{MIT,APACHE,APACHE2,APACHE-2.0,BSD,GPL}{,.md,.txt}',
];

/** A licence's text names other licences, so a title only counts near the start, and the earliest wins. */
const TITLE_LENGTH = 600;

const TITLES: Record<string, RegExp> = {
  'AGPL-3.0': /gnu affero general public license/,
  'LGPL-3.0': /gnu lesser general public license.{0,12}(version |v)3/,
  'LGPL-2.1': /gnu lesser general public license.{0,12}(version |v)2\.1/,
  'GPL-3.0': /gnu general public license.{0,80}?(version |v)3/,
  'GPL-2.0': /gnu general public license.{0,80}?(version |v)2/,
  'Apache-2.0': /apache (software )?(license,? )?(version |v)?2/,
  'MPL-2.0': /mozilla public license,? (version |v\. ?)?2\.0/,
  'EPL-2.0': /eclipse public license.{0,12}2\.0/,
  'EUPL-1.2': /european union public licence.{0,12}1\.2/,
  'BSL-1.0': /boost software license/,
  'BUSL-1.1': /business source license 1\.1/,
  'CC0-1.0': /cc0 1\.0/,
  'BSD-3-Clause': /bsd 3-clause/,
  'BSD-2-Clause': /bsd 2-clause/,
  'MIT-0': /mit no attribution/,
  MIT: /\bmit licen[sc]e/,
  ISC: /\bisc licen[sc]e/,
  Zlib: /\bzlib license/,
  Unlicense: /\bthe unlicense|free and unencumbered software released into the public domain/,
};

/** For texts without a title. The first whose phrases are all there wins. */
const PHRASES: Record<string, string[]> = {
  MIT: ['permission is hereby granted, free of charge'],
  ISC: ['distribute this software for any purpose with or without fee', 'appear in all copies'],
  '0BSD': ['distribute this software for any purpose with or without fee'],
  'BSD-4-Clause': ['redistribution and use in source and binary forms', 'all advertising materials'],
  'BSD-3-Clause': ['redistribution and use in source and binary forms', 'endorse or promote'],
  'BSD-2-Clause': ['redistribution and use in source and binary forms'],
};

/** A file with more letters than this holds further terms beside the licence. */
const MOST_LETTERS: Record<string, number> = { MIT: 1000, ISC: 750, 'BSD-2-Clause': 1250, 'BSD-3-Clause': 1450 };

/** `pyproject.toml`, then the licence file, then the other manifests: `npm init` writes a licence unasked. */
export async function detectLicense(files: ProjectFiles, manifests: PackageManifest[]): Promise<License | undefined> {
  const found = await Promise.all(FILES.map((pattern) => files.find(pattern)));
  const candidates = found.find((paths) => paths.length > 0) ?? [];
  const [file] = candidates;
  const declared = (among: PackageManifest[]): string | undefined =>
    among.map(({ license }) => license && declaredId(license)).find(Boolean);
  // Of LICENSE-APACHE and LICENSE-MIT, neither tells the whole.
  const text = file && candidates.length === 1 ? await files.read(file, (source) => source.text) : undefined;
  const worded = text && idByWording(text);
  const id = declared(manifests.filter(({ file }) => file === 'pyproject.toml')) ?? (worded || declared(manifests));
  if (!id && !file) return undefined;
  if (!text || !worded) return { id, file };
  const isTooLong = text.replace(/[^a-z]/gi, '').length > (MOST_LETTERS[worded] ?? Number.POSITIVE_INFINITY);
  return { id, file, isPlain: !isTooLong && !/ (?:AND|OR) /.test(id ?? '') };
}

/** Every licence that a file or a manifest in `folder` names. None if a file's wording is not known. */
export async function namedLicenses(
  files: ProjectFiles,
  manifests: PackageManifest[],
  folder: string,
): Promise<string[]> {
  const pattern = '{{,UN,MIT-}LICEN[SC]E,COPYING}*';
  const worded = await files.readAll(pattern, ({ text }) => idByWording(text) ?? '', folder);
  if (worded.includes('')) return [];
  return [...new Set([...worded, ...manifests.flatMap(({ license }) => (license && declaredId(license)) || [])])];
}

function declaredId(license: string): string | undefined {
  const expression = license.replace(/^\(([^()]*)\)$/, '$1').replaceAll('/', ' OR ');
  const isExpression = expression.split(/ (?:AND|OR|WITH) /).every((id) => /^\(*\w[\w.+-]{1,60}\)*$/.test(id));
  if (!isExpression) return idByWording(license);
  return /^(unlicensed|proprietary)$/i.test(expression) ? undefined : expression;
}

function idByWording(text: string): string | undefined {
  const words = text.toLowerCase().replace(/[\s#*=>]+/g, ' ');
  const [titled] = Object.entries(TITLES)
    .map(([id, title]) => ({ id, at: words.slice(0, TITLE_LENGTH).search(title) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  return titled?.id ?? Object.entries(PHRASES).find(([, phrases]) => phrases.every((p) => words.includes(p)))?.[0];
}
