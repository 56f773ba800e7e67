/** From YAML files to cases and requirements. It loads yaml and zod, so it is imported on demand. */
import { join, relative } from 'node:path';
import { z } from 'zod';
import type { Located } from '../input/places.js';
import { closedMap, validate } from '../input/validate.js';
import { itemsOf, readYaml } from '../input/yaml.js';
import { packagePath } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import { readCases } from './case.js';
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

export function casesFrom(items: readonly Located[], requirements: readonly Requirement[]): Case[] {
  const requirementIds = requirements.map(({ id }) => id);
  const byId = new Map<string, Case>();
  for (const item of items) {
    for (const subject of readCases(item, requirementIds)) {
      const earlier = byId.get(subject.id);
      if (earlier)
        throw item.at('id').error(`the id "${subject.id}" is already used at ${earlier.file}:${earlier.line}`);
      if (byId.size === LIMITS.cases) throw item.error(`more than the limit of ${LIMITS.cases} cases`);
      byId.set(subject.id, subject);
    }
  }
  return [...byId.values()];
}

export function readCaseFiles(paths: readonly string[], requirements: readonly Requirement[]): Case[] {
  return casesFrom(
    findYamlFiles(paths).flatMap((path) => itemsOf(readYaml(path), 'cases')),
    requirements,
  );
}

export function readBuiltInCases(requirements: readonly Requirement[]): Case[] {
  const items = findYamlFiles([packagePath('cases')]).flatMap((path) => readOwnFile(path, 'cases'));
  const uncovered = items.find((item) => item.at('covers').value === undefined);
  if (uncovered) throw uncovered.error('a built-in case must name the requirements that it covers');
  return casesFrom(items, requirements).map((subject) => ({ ...subject, ...selectFirst(allEntries(subject)) }));
}
