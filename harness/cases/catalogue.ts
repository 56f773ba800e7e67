/**
 * The built-in cases, requirements and targets. Parsing their YAML takes longer than running a
 * case, so the build stores the result, and it is used for as long as the YAML is unchanged.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TargetDefinition } from '../targets/definition.js';
import { digest, packagePath, replaceFile } from '../support/files.js';
import { pack, type Packed, unpack } from '../support/pack.js';
import type { Case, Requirement } from './model.js';
import { findYamlFiles, REQUIREMENTS_FOLDER } from './sources.js';
import { PROFILES } from './vocabulary.js';

interface Catalogue {
  cases: Case[];
  requirements: Requirement[];
  targets: TargetDefinition[];
}

const SNAPSHOT = packagePath('dist', 'catalogue.json');
const TARGETS_FILE = packagePath('targets.yaml');

function sourcesDigest(): string {
  const requirementFiles = PROFILES.map((source) => join(REQUIREMENTS_FOLDER, `${source}.yaml`));
  const files = [...findYamlFiles([packagePath('cases')]), ...requirementFiles, TARGETS_FILE];
  return digest(...files.flatMap((file) => [file.slice(packagePath().length), readFileSync(file)]));
}

async function readCatalogue(): Promise<Catalogue> {
  const { readBuiltInCases, readRequirements } = await import('./read.js');
  const { readTargetFile } = await import('../targets/definition.js');
  const requirements = readRequirements();
  return { cases: readBuiltInCases(requirements), requirements, targets: readTargetFile(TARGETS_FILE) };
}

export async function writeSnapshot(): Promise<void> {
  replaceFile(SNAPSHOT, JSON.stringify(pack({ digest: sourcesDigest(), ...(await readCatalogue()) })));
}

async function loadCatalogue(): Promise<Catalogue> {
  const stored = existsSync(SNAPSHOT)
    ? (unpack(JSON.parse(readFileSync(SNAPSHOT, 'utf8')) as Packed) as Catalogue & { digest: string })
    : undefined;
  return stored?.digest === sourcesDigest() ? stored : readCatalogue();
}

let loaded: Promise<Catalogue> | undefined;

export function catalogue(): Promise<Catalogue> {
  return (loaded ??= loadCatalogue());
}

export async function loadRequirements(): Promise<Requirement[]> {
  return [...(await catalogue()).requirements];
}

/** The cases in these files and folders, or the built-in ones when none are named. */
export async function loadCases(paths: readonly string[] = []): Promise<Case[]> {
  if (paths.length === 0) return [...(await catalogue()).cases];
  const { readCaseFiles } = await import('./read.js');
  return readCaseFiles(paths, await loadRequirements());
}

/** The cases in a YAML text. `file` is the name that errors and results give it. */
export async function parseCases(text: string, file = '<text>'): Promise<Case[]> {
  const { casesFrom } = await import('./read.js');
  const { itemsOf, parseYaml } = await import('../input/yaml.js');
  return casesFrom(itemsOf(parseYaml(text, file), 'cases'), await loadRequirements());
}
