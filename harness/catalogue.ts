/**
 * The built-in cases, requirements and targets. Parsing their YAML takes longer than running a
 * case, so the build stores the result, and its stamp covers the YAML.
 */
import { existsSync, readFileSync } from 'node:fs';
import type { Case, Requirement } from './cases/model.js';
import type { TargetDefinition } from './input/target-file.js';
import { packagePath } from './support/files.js';
import { pack, type Packed, unpack } from './support/pack.js';

interface Catalogue {
  cases: Case[];
  /** Those of each case, which every run stores. */
  conditions: string[][];
  requirements: Requirement[];
  targets: TargetDefinition[];
}

const SNAPSHOT = packagePath('dist', 'catalogue.json');
const TARGETS_FILE = packagePath('targets.yaml');

async function readCatalogue(): Promise<Catalogue> {
  const { readBuiltInCases, readRequirements } = await import('./cases/read.js');
  const { readTargetFile } = await import('./input/target-file.js');
  const { conditionsIn } = await import('./cases/describe.js');
  const requirements = readRequirements();
  const cases = readBuiltInCases(requirements);
  return { cases, conditions: cases.map(conditionsIn), requirements, targets: readTargetFile(TARGETS_FILE) };
}

/** What the build stores as dist/catalogue.json. */
export async function snapshot(): Promise<string> {
  return JSON.stringify(pack(await readCatalogue()));
}

async function loadCatalogue(): Promise<Catalogue> {
  // The build stores nothing where the YAML has a mistake, which reading it then reports.
  if (!existsSync(SNAPSHOT)) return readCatalogue();
  return unpack(JSON.parse(readFileSync(SNAPSHOT, 'utf8')) as Packed) as Catalogue;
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
  const { readCaseFiles } = await import('./cases/read.js');
  return readCaseFiles(paths, await loadRequirements());
}

/** The cases in a YAML text. `file` is the name that errors and results give it. */
export async function parseCases(text: string, file = '<text>'): Promise<Case[]> {
  const { casesIn } = await import('./cases/read.js');
  return casesIn([[file, text]], await loadRequirements());
}
