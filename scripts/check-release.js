// Stops the release workflow if its tag or its repository is not the one that package.json names.
import { releaseProblems } from './release.js';

const problems = releaseProblems({ slug: process.env.GITHUB_REPOSITORY, tag: process.env.GITHUB_REF_NAME });
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
