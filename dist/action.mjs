import { createRequire } from 'node:module';

createRequire(import.meta.url)('./index.js').startAction();
