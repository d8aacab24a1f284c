import type { ProjectFiles } from './project-files.js';

/** Languages that make a project neither C nor C++, though it may have some of either. */
const OTHER_LANGUAGES = ['Swift', 'Fortran', 'CSharp', 'Java', 'NONE'];

const SIGNS_OF_CPP = /cxx_std_|CXX_STANDARD|\.(?:cpp|cc|cxx|hpp)\b/;
const SIGNS_OF_C = /\bc_std_|\bCMAKE_C_STANDARD|\w\.c\b/;

/** The language of the project that the root's CMakeLists.txt builds, if it is C or C++. */
export async function cmakeLanguage(files: ProjectFiles): Promise<'C' | 'C++' | undefined> {
  const [language] = await files.readAll('CMakeLists.txt', ({ text }) => languageIn(text));
  return language;
}

function languageIn(script: string): 'C' | 'C++' | undefined {
  const code = script.replace(/#.*/g, '');
  const call = /^[ \t]*project\s*\(([^()]*)/im.exec(code.replace(/"[^"\n]*"/g, 'text'))?.[1];
  if (call === undefined) return undefined;
  const [, ...words] = call.trim().split(/\s+/);
  if (OTHER_LANGUAGES.some((language) => words.includes(language))) return undefined;

  const [hasC, hasCpp] = [words.includes('C'), words.includes('CXX')];
  if (hasC !== hasCpp) return hasC ? 'C' : 'C++';
  // CMake turns both on unless it is told otherwise, so the sources and standards have to decide.
  if (SIGNS_OF_CPP.test(code)) return 'C++';
  if (SIGNS_OF_C.test(code)) return 'C';
  return hasCpp ? 'C++' : undefined;
}
