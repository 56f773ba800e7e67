/** Checks what a program passes to the API, as the command line checks what a person types. */
import { inspect } from 'node:util';
import { CALLS, ENTRIES, PROFILES } from './language/vocabulary.js';
import { isOneOf, isRecord } from './support/collections.js';
import { InputError } from './support/errors.js';

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 1;
const isListOf = (value: unknown, holds: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(holds);
const isTarget = (value: unknown): boolean => isRecord(value) && isText(value.name);
const isRun = (value: unknown): boolean => isRecord(value) && Array.isArray(value.results);
const isResults = (value: unknown): boolean =>
  isRecord(value) && isListOf(value.runs, isRun) && isOneOf(PROFILES, value.profile);

const COUNT: Rule = ['a whole number from 1 up', isCount];
const TEXT: Rule = ['text', isText];
const TEXTS: Rule = ['a list of texts', (value) => isListOf(value, isText)];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const CALLBACK: Rule = ['a function', (value) => typeof value === 'function'];
const TARGET: Rule = ['a target, as chooseTargets gives', isTarget];
const upTo = (most: number): Rule => [
  `a number above 0, up to ${most}`,
  (value) => typeof value === 'number' && value > 0 && value <= most,
];

/** A name means the same in every function that takes it. */
const RULES = {
  jobs: COUNT,
  repeat: COUNT,
  step: COUNT,
  only: TEXTS,
  portable: FLAG,
  scenarios: [COUNT[0], (value) => isCount(value) || value === Infinity],
  timeScale: upTo(1_000_000),
  // A timer holds no more.
  seconds: upTo(2_000_000),
  seed: ['a whole number', Number.isSafeInteger],
  profile: [PROFILES.join(' or '), (value) => isOneOf(PROFILES, value)],
  entry: [`one of ${ENTRIES.join(', ')}`, (value) => isOneOf(ENTRIES, value)],
  entries: [
    `a list of one or more of ${ENTRIES.join(', ')}`,
    (value) => isListOf(value, (entry) => isOneOf(ENTRIES, entry)) && value.length > 0,
  ],
  calls: [
    `a list of one or more of ${CALLS.join(', ')}`,
    (value) => isListOf(value, (family) => isOneOf(CALLS, family)) && value.length > 0,
  ],
  shard: [
    '{ index, total }, with index from 1 to total',
    (value) => isRecord(value) && isCount(value.index) && isCount(value.total) && value.index <= value.total,
  ],
  port: TEXT,
  filters: TEXTS,
  excludes: TEXTS,
  failedIn: ['results, as run gives', isResults],
  paths: TEXTS,
  bail: FLAG,
  isolate: FLAG,
  thorough: FLAG,
  eachFamily: FLAG,
  strict: FLAG,
  name: TEXT,
  file: TEXT,
  path: TEXT,
  folder: TEXT,
  text: TEXT,
  content: ['text or a Buffer', (value) => isText(value) || Buffer.isBuffer(value)],
  target: TARGET,
  reference: TARGET,
  targets: [
    'a list of one or more targets, as chooseTargets gives',
    (value) => isListOf(value, isTarget) && value.length > 0,
  ],
  cases: [
    'a list of cases, as load gives',
    (value) => isListOf(value, (each) => isRecord(each) && Array.isArray(each.steps)),
  ],
  baseline: ['a baseline, as readBaseline gives', (value) => isRecord(value) && typeof value.mark === 'function'],
  results: ['results, as run gives', isResults],
  files: ['a list of results, as run gives', (value) => isListOf(value, isResults)],
  runs: ['runs, from the "runs" of results', (value) => isListOf(value, isRun)],
  signal: ['an AbortSignal', (value) => isRecord(value) && typeof value.addEventListener === 'function'],
  onProgress: CALLBACK,
  onDiscovery: CALLBACK,
} as const satisfies Record<string, Rule>;

/** In a choice of targets these are still names and command lines. */
export const CHOICE_RULES = { target: TEXTS, targets: TEXTS, cc: TEXT, exec: TEXT, ssh: TEXT, kernel: TEXT };

function check(name: string, [expected, holds]: Rule, value: unknown): void {
  if (holds(value)) return;
  const shown = inspect(value, { depth: 0, breakLength: Infinity }).slice(0, 80);
  throw new InputError(`${name}: expected ${expected}, got ${shown}`);
}

/** Each of these must be there. */
export function checkArguments(values: Partial<Record<keyof typeof RULES, unknown>>): void {
  for (const [name, value] of Object.entries(values)) check(name, RULES[name as keyof typeof RULES], value);
}

/** Each of these may be left out. */
export function checkOptions(options: object, rules: Record<string, Rule> = RULES): void {
  check('options', ['an object', isRecord], options);
  for (const [name, rule] of Object.entries(rules)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) check(name, rule, value);
  }
}
