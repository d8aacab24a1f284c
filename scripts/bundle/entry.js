// ncc takes one entry. Both programs hang from this one, so they share their chunks and each loads only its own.
export const startAction = () => import('../../src/action.ts');
export const startCli = () => import('../../src/cli.ts');
