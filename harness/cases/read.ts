/** From YAML files to cases and requirements. It loads yaml and zod, so it is imported on demand. */
import { join, relative } from 'node:path';
import { z } from 'zod';
import type { Located } from '../input/places.js';
import { closedMap, validate } from '../input/validate.js';
import { sketch, WORTH_A_SKETCH } from '../input/sketch.js';
import { itemsOf, parseYaml, placesIn, readText, readYaml } from '../input/yaml.js';
import { packagePath } from '../support/files.js';
import { startCases } from './case.js';
import { Census } from './census.js';
import { selectFirst } from './entries.js';
import { allEntries, type Case, type Requirement } from './model.js';
import { findYamlFiles, REQUIREMENTS_FOLDER } from './sources.js';

const requirementSchema = closedMap({
  id: z.string(),
  section: z.string(),
  text: z.string(),
  level: z.enum(['shall', 'may', 'unspecified', 'undefined', 'implementation-defined']).optional(),
  untestable: z.string().optional(),
});

function readOwnFile(path: string, what: string): Located[] {
  return itemsOf(readYaml(path, relative(packagePath(), path)), what);
}

const REQUIREMENT_LISTS: Record<string, Pick<Requirement, 'source' | 'calls'>> = {
  linux: { source: 'linux' },
  posix: { source: 'posix' },
  'linux-poll': { source: 'linux', calls: 'poll' },
  'posix-poll': { source: 'posix', calls: 'poll' },
  'linux-epoll': { source: 'linux', calls: 'epoll' },
};

export function readRequirements(): Requirement[] {
  return Object.entries(REQUIREMENT_LISTS).flatMap(([name, origin]) =>
    readOwnFile(join(REQUIREMENTS_FOLDER, `${name}.yaml`), 'requirements').map((item) => ({
      ...validate(requirementSchema, item),
      ...origin,
    })),
  );
}

function casesFrom(items: readonly Located[], requirements: readonly Requirement[]): Case[] {
  const requirementIds = requirements.map(({ id }) => id);
  const census = new Census();
  for (const item of items) census.add(item);
  // A fault in the last case is found before the large tables ahead of it are built.
  const started = items.map((item) => ({ item, finish: startCases(item, requirementIds) }));
  const byId = new Map<string, Case>();
  for (const { item, finish } of started) {
    for (const subject of finish()) {
      const earlier = byId.get(subject.id);
      if (earlier)
        throw item.at('id').error(`the id "${subject.id}" is already used at ${earlier.file}:${earlier.line}`);
      byId.set(subject.id, subject);
    }
  }
  return [...byId.values()];
}

/** Each text is counted as it comes. Once there is much of it, the rest is parsed in full only when all has passed. */
export function casesIn(texts: Iterable<[file: string, text: string]>, requirements: readonly Requirement[]): Case[] {
  const census = new Census();
  const parsers: (() => Located[])[] = [];
  let length = 0;
  for (const [file, text] of texts) {
    const parse = (): Located[] => itemsOf(parseYaml(text, file), 'cases');
    if ((length += text.length) > WORTH_A_SKETCH) {
      sketch(text, placesIn(text, file), (item) => census.addSketched(item));
      parsers.push(parse);
    } else {
      const items = parse();
      for (const item of items) census.add(item);
      parsers.push(() => items);
    }
  }
  return casesFrom(
    parsers.flatMap((parse) => parse()),
    requirements,
  );
}

function* textsOf(paths: readonly string[]): Iterable<[file: string, text: string]> {
  for (const path of findYamlFiles(paths)) yield [path, readText(path)];
}

export function readCaseFiles(paths: readonly string[], requirements: readonly Requirement[]): Case[] {
  return casesIn(textsOf(paths), requirements);
}

export function readBuiltInCases(requirements: readonly Requirement[]): Case[] {
  const items = findYamlFiles([packagePath('cases')]).flatMap((path) => readOwnFile(path, 'cases'));
  const uncovered = items.find((item) => item.at('covers').value === undefined);
  if (uncovered) throw uncovered.error('a built-in case must name the requirements that it covers');
  return casesFrom(items, requirements).map((subject) => ({ ...subject, ...selectFirst(allEntries(subject)) }));
}
