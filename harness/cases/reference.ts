/** docs/steps.md and docs/checks.md, made from the descriptors. */
import { readFileSync } from 'node:fs';
import { EXPECT_KEYS, INVARIANT_CHECKS } from '../checks/index.js';
import type { Argument } from '../language/arguments.js';
import type { Family } from '../steps/descriptor.js';
import { FAMILIES, shorthandKey, type StepName, STEPS } from '../steps/index.js';
import { packagePath } from '../support/files.js';
import { keysExpectedOf } from './rules.js';

const INTRODUCTION = `A step with one required argument takes it bare: \`close: r\` is \`close: { fd: r }\`. Below, \`?\` marks an
  optional argument. \`as\` names a new descriptor, and \`ends\` two, as in \`pipe: [r, w]\`. A duration is \`0\` or has a unit:
  \`ns\`, \`us\`, \`ms\`, \`s\` or \`d\`. A descriptor number may be written \`FD_SETSIZE-1\` or \`name+1\`.

  A step with no \`expect\` is set-up. If it fails, the verdict is \`error\`, or \`skip\` where the target lacks the feature.`;

const ADDING = `All that the harness knows of a step is in its _descriptor_, in one file of \`harness/steps\`. This is the
  whole of \`unlink\`, which the last line of its file lists by name:`;

const AFTER_ADDING = `\`harness/steps/descriptor.ts\` explains what else a descriptor can say. The probe needs a handler for
  the step too: see [Architecture](architecture.md). \`npm run schema\` then writes this page and the JSON Schema anew.`;

const WIDTH = 120;

/** Breaks no line inside a code span. */
function wrapped(text: string, first = '', rest = first.replace(/./g, ' ')): string {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push((last === undefined ? first : rest) + word);
  }
  return lines.join('\n');
}

function paragraphs(text = ''): string[] {
  return text ? text.split('\n\n').map((paragraph) => wrapped(paragraph)) : [];
}

function listed(words: readonly string[], conjunction: string): string {
  const quoted = words.map((word) => `\`${word}\``);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}` : quoted.join('');
}

function usage(op: StepName): string {
  const keys = Object.entries(STEPS[op].args).map(([key, { isOptional }]) => (isOptional ? `${key}?` : key));
  if (keys.length === 0 || STEPS[op].tests === 'call') return op;
  return keys.length === 1 && shorthandKey(op) ? `${op}: ${keys.join('')}` : `${op}: { ${keys.join(', ')} }`;
}

function choicesOf(key: string, { choices }: Argument): string {
  return choices ? `\`${key}\` is ${listed(choices, 'or')}.` : '';
}

function item(op: StepName): string {
  const { args, doc, onlyLooks } = STEPS[op];
  const expects = keysExpectedOf(op);
  const all = Object.entries(args);
  const sentences = [
    doc,
    ...all.map(([key, argument]) => (argument.doc ? '' : choicesOf(key, argument))),
    expects.length > 0 ? `It ${onlyLooks ? 'must' : 'can'} expect ${listed(expects, 'or')}.` : '',
  ];
  const explained = all.flatMap(([key, argument]) =>
    argument.doc ? wrapped(`\`${key}\`: ${argument.doc} ${choicesOf(key, argument)}`, '  - ') : [],
  );
  return [wrapped(`**\`${usage(op)}\`** ${sentences.join(' ')}`, '- '), ...explained].join('\n');
}

function section({ title, doc, steps }: Family): string[] {
  return [`## ${title}`, (Object.keys(steps) as StepName[]).map(item).join('\n'), ...paragraphs(doc)];
}

export function stepReference(): string {
  const source = readFileSync(packagePath('harness/steps/files.ts'), 'utf8');
  const [example] = /^const unlink = [^]*?^\}\);$/m.exec(source) ?? [];
  const parts = [
    '# Steps',
    '<!-- Made from the step descriptors by `npm run schema`. -->',
    ...paragraphs(INTRODUCTION),
    ...FAMILIES.flatMap(section),
    '## Adding a step',
    ...paragraphs(ADDING),
    `\`\`\`ts\n${example}\n\`\`\``,
    ...paragraphs(AFTER_ADDING),
  ];
  return `${parts.join('\n\n')}\n`;
}

const KEYS = `An _outcome_ under \`expect\` can have these keys. [Steps](steps.md) says which of them each step takes, and
  [Writing cases](cases.md#expectations) how to choose them.`;

const ON_EVERY_CALL = `You need not write these checks, because every wait gets them. If a case shows an exception to one, list
  its name beside the wait, as in \`unchecked: [count]\`.`;

export function checkReference(): string {
  const line = (name: string, doc: string): string => wrapped(`**\`${name}\`** ${doc}`, '- ');
  const parts = [
    '# Checks',
    '<!-- Made from the check descriptors by `npm run schema`. -->',
    '## Keys of an outcome',
    ...paragraphs(KEYS),
    Object.entries(EXPECT_KEYS)
      .map(([name, { doc }]) => line(name, doc))
      .join('\n'),
    '## Checked on every call',
    ...paragraphs(ON_EVERY_CALL),
    INVARIANT_CHECKS.map(({ aspect, doc }) => line(aspect, doc)).join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}
