// The commonest pieces of a JUnit report, for the fast path. Whatever these do not match is read tag by tag.

const sticky = (...pieces: RegExp[]): RegExp => new RegExp(pieces.map(({ source }) => source).join(''), 'y');

/** A case that has a name, and no word on its outcome among its attributes. */
const CASE = /\s*<testcase (?:class)?name="[^"]*"(?: (?!status=|result=)\w+="[^"]*")*/;

export const PASSED_CASE = sticky(CASE, / ?(?:\/>|>\s*<\/testcase>)/);
export const FAILED_CASE = sticky(CASE, />\s*<failure(?: \w+="[^"]*")*(?: ?\/>|>[^<]*<\/failure>)\s*<\/testcase>/);

/** A suite's attributes that do not count its tests, claim a failure or point to pytest. */
const OTHER_ATTRIBUTES = /(?: (?!tests=|(?:failures|errors)="(?!0")|hostname=|name="pytest")\w+="[^"]*")*/;

/** The end of one suite and the start of the next, with the number of tests that its header claims. */
export const NEXT_SUITE = sticky(
  /\s*<\/testsuite>\s*<testsuite/,
  OTHER_ATTRIBUTES,
  / tests="(\d{1,9})"/,
  OTHER_ATTRIBUTES,
  />/,
);
