// The shape that docs/architecture.md describes.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { sourcesIn } from '../dist/harness/targets/sources.js';
import { ROOT } from './helpers.js';

const ENGINE = join(ROOT, 'native/engine');
const LAYERS = ['port', 'core', 'calls', 'steps', 'run'];
const files = sourcesIn(ENGINE).filter((file) => file.includes('/'));
const includesOf = (file) =>
  [...readFileSync(join(ENGINE, file), 'utf8').matchAll(/^#include "(.*)"/gm)].map(([, name]) =>
    join(dirname(file), name),
  );
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);

t.test("the engine's includes go one way", async (t) => {
  t.same(
    files.filter((file) => layerOf(file) < 0),
    [],
  );
  t.same(
    files.filter((file) => includesOf(file).some((included) => layerOf(included) > layerOf(file))),
    [],
  );
});

t.test('every C file of the engine is part of its one unit', async (t) => {
  t.same(
    includesOf('engine.c').sort(),
    files.filter((file) => file.endsWith('.c')),
  );
});
