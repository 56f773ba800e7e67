#!/usr/bin/env node
import { existsSync } from 'node:fs';

const MAIN = 'dist/harness/cli/main.js';

let root = new URL('..', import.meta.url);
if (!existsSync(new URL(MAIN, root))) root = await (await import('./build-copy.js')).buildCopy(root);
const { main } = await import(new URL(MAIN, root).href);
await main(process.argv);
