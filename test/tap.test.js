// results.tap, as Perl's prove and Node's tap-parser read it.
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { Parser } from 'tap-parser';
import { exitStatus, render } from '../dist/harness/index.js';
import { explainResult } from '../dist/harness/report/explanation.js';
import { execute, needs, scratch, SEEDED } from './helpers.js';
import { HOSTILE, hostileResults } from './hostile.js';
import { failing, lacking, PASS, result, resultsOf, runOf } from './made-up.js';

// prove prints no points, so this asks the parser behind it. From a command, unlike a file, it decodes UTF-8.
const PERL_READER = `
  use TAP::Parser; use JSON::PP;
  my ($parser, @points, @comments, @strays) = TAP::Parser->new({ exec => ['cat', shift] });
  while (my $line = $parser->next) {
    if ($line->is_test) { push @points, { ok => $line->is_actual_ok ? \\1 : \\0, directive => $line->directive } }
    elsif ($line->is_yaml) { $points[-1]{diag} = $line->data }
    elsif ($line->is_comment) { push @comments, $line->raw }
    elsif (!$line->is_version && !$line->is_plan) { push @strays, $line->raw }
  }
  print encode_json({ points => \\@points, comments => \\@comments, strays => [@strays, $parser->parse_errors] });`;

const saved = (t, results) => join(scratch(t, { 'results.tap': render(results, 'tap') }), 'results.tap');

const READERS = {
  prove: {
    options: needs('prove'),
    isGreen: async (t, results) => {
      const { status, stdout, stderr } = await execute('prove', ['--norc', saved(t, results)]);
      t.notMatch(stdout + stderr, /Parse errors|YAMLish|TODO passed/);
      return status === 0;
    },
    read: async (t, results) => {
      const { stdout, stderr } = await execute('perl', ['-e', PERL_READER, saved(t, results)]);
      t.equal(stderr, '');
      return JSON.parse(stdout);
    },
  },
  'tap-parser': {
    options: {},
    isGreen: (_t, results) =>
      Parser.parse(render(results, 'tap'), { strict: true }).find(([kind]) => kind === 'complete')[1].ok,
    read: (_t, results) => {
      const events = Parser.parse(render(results, 'tap'), { strict: true });
      const pointOf = ([, { ok, todo, skip, diag }]) => ({ ok, directive: todo ? 'TODO' : skip ? 'SKIP' : '', diag });
      return {
        points: events.filter(([kind]) => kind === 'assert').map(pointOf),
        comments: events.flatMap(([kind, line]) => (kind === 'comment' ? line.trimEnd() : [])),
        strays: events.filter(([kind]) => ['extra', 'bailout', 'child', 'pragma'].includes(kind)),
      };
    },
  },
};

const passes = result('a', PASS);
const known = { baseline: { status: 'known', observed: 'x', reason: HOSTILE } };
const RUNS = {
  'a pass': [0, runOf([passes])],
  'a skip': [0, runOf([passes, result('b', lacking(HOSTILE))])],
  'an unspecified result': [0, runOf([passes, result('b', { verdict: 'unspecified' })])],
  'a known failure': [0, runOf([result('b', failing(HOSTILE), known)])],
  'a pass that is known to fail under the other profile': [0, runOf([result('b', PASS, known)])],
  'a failure in company': [0, runOf([result('a', PASS, { company: [HOSTILE] })])],
  'an empty shard': [0, runOf([], {}, { shards: [{ index: 1, total: 2 }] })],
  'a failure': [1, runOf([passes, result('b', failing('1'))])],
  'a failure on a target named like a directive': [
    1,
    runOf([result('b', failing('1'))], { name: 'x \\# TODO # TODO' }),
  ],
  'a changed failure': [1, runOf([result('b', failing('1'), { baseline: { status: 'changed', observed: 'x' } })])],
  'a skip under --strict': [1, runOf([passes, result('b', lacking('# TODO'))], {}, { strict: true })],
  'an error without details': [3, runOf([passes, result('b', { verdict: 'error' })])],
  'an error that is known to fail under the other profile': [
    3,
    runOf([passes, result('b', { verdict: 'error' }, known)]),
  ],
  'lost coverage': [3, runOf([passes, result('b', lacking('# SKIP'), { coverage: 'lost' })])],
  'nothing but skips': [3, runOf([result('b', lacking('signals'))])],
  'an incomplete run': [3, runOf([passes], {}, { incomplete: { cause: HOSTILE, missing: ['b'] } })],
  'a target that never started': [3, runOf([], {}, { incomplete: { cause: '', missing: ['a'] } })],
  'no run': [3],
};

const hostile = await hostileResults();
const PIECES = [
  ...' \u00a0\u3000\ufeff\n\t:"\'\\#{}[]|>-~&*é😀',
  ': ',
  '...',
  '---',
  '\\x3a',
  '\\n',
  'a',
  '# TODO',
  '# SKIP',
];
const awkward = fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }), SEEDED);

for (const [name, { options, isGreen, read }] of Object.entries(READERS)) {
  t.test(`${name} agrees with the exit status`, options, async (t) => {
    for (const [what, [status, ...runs]] of Object.entries(RUNS)) {
      const results = resultsOf(...runs);
      t.same([exitStatus(results), await isGreen(t, results)], [status, status === 0], what);
    }
  });

  t.test(`${name} keeps failure, known failure, error and skip apart, whatever the text`, options, async (t) => {
    const { points, strays, comments } = await read(t, hostile);
    t.same(
      points.map(({ ok, directive, diag }) => [ok, directive, diag?.verdict ?? '']),
      [
        [false, '', 'fail'],
        [false, 'TODO', 'fail'],
        [false, '', 'error'],
        [true, 'SKIP', ''],
        [true, '', ''],
      ],
    );
    t.match(points[0].diag, { title: /^<\/script>.* \{$/, details: [/^select\(0, NULL/, /Linux: 1 +got: 0/] });
    t.same(strays, []);
    t.equal(comments.length, 1);
    t.match(comments[0], /^# .*, glibc .*-bit$/, 'the only comment names what was tested');
  });

  t.test(`${name} reads the details back as they were`, options, async (t) => {
    const results = awkward.map((text) =>
      result(text, { ...failing(text, text), reason: text }, { observed: [{ step: 2, call: text, outcome: text }] }),
    );
    const { points, strays, comments } = await read(t, resultsOf(runOf(results)));
    t.strictSame(
      points.map(({ ok, directive, diag }) => [ok, directive, diag?.details]),
      results.map((each) => [false, '', explainResult(each, undefined, 'linux')]),
    );
    t.notOk(await isGreen(t, resultsOf(runOf(results))));
    t.same([strays, comments.length], [[], 1]);
  });

  t.test(`${name} reads a known failure with very long text`, options, async (t) => {
    const long = '\\"#'.repeat(50_000);
    t.ok(await isGreen(t, resultsOf(runOf([result('a', failing(long), known)], { name: long }))));
  });
}
