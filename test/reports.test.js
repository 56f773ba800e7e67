import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import MarkdownIt from 'markdown-it';
import t from 'tap';
import { render } from '../dist/harness/index.js';
import { faultySelect, reporting, scratch, selectcheck, verdicts } from './helpers.js';
import { hostileResults } from './hostile.js';

const hostile = await hostileResults();
const hasControls = (text) => /[\p{Cc}\u202e]/u.test(text.replaceAll('\n', ''));

t.test('JUnit is well-formed, and its counts are those of its elements', async (t) => {
  const xml = render(hostile, 'junit');
  t.equal(XMLValidator.validate(xml), true);
  t.notOk(hasControls(xml));
  const { testsuite } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml).testsuites;
  t.match(testsuite, { tests: '5', failures: '1', errors: '1', skipped: '2' });
  t.same(
    testsuite.testcase.map((test) => ['failure', 'error', 'skipped'].find((kind) => kind in test)),
    ['failure', 'skipped', 'error', 'skipped', undefined],
  );
  t.match(testsuite.testcase[0].failure['#text'], '</script><img src=x');
});

t.test('Markdown and the terminal show hostile text as text', async (t) => {
  const html = new MarkdownIt({ html: true }).render(render(hostile, 'markdown'));
  const tags = new Set([...html.matchAll(/<(\w+)/g)].map(([, tag]) => tag));
  t.same(
    [...tags].filter(
      (tag) => !/^(h[123]|p|table|thead|tbody|tr|th|td|pre|code|strong|blockquote|details|summary)$/.test(tag),
    ),
    [],
  );
  t.equal(html.match(/<h1>/g).length, 1);
  t.match(
    html,
    '&lt;/script&gt;&lt;img src=x onerror=&quot;window.hacked=1&quot;&gt; ]]&gt; ``` [a](javascript:1) | *b*',
  );
  t.notOk(hasControls(render(hostile, 'pretty')));
  t.notMatch(render(hostile, 'pretty'), /^(ok 99|Bail out)/m);
});

const CHOSEN = [
  'run',
  '--filter',
  'nfds.generous.*',
  '--filter',
  'timeout.left-after-expiry.*',
  '--filter',
  'timeout.left-after-ebadf',
];
const faulty = faultySelect(
  t,
  'struct timeval copy; if (nfds == 33) abort(); if (t) copy = *t, t = &copy; return REAL;',
);
const [good, bad] = [await reporting(t, CHOSEN), await reporting(t, [...CHOSEN, ...faulty])];

t.test('the write-up folds failures by cause, and puts a crash first', async (t) => {
  const headings = readFileSync(join(bad.out, 'report.md'), 'utf8').match(/^### .*/gm);
  t.equal(headings.length, 2);
  t.match(headings, [/^### select crashes/, /^### select does not write back the time left/]);
});

t.test('diff shows verdicts and observations, and ignores timing', async (t) => {
  const again = await reporting(t, CHOSEN);
  t.match(await selectcheck(['diff', good.out, join(again.out, 'results.json')]), {
    status: 0,
    stdout: /^Both: +Linux .*\nhost -> host: 0 changes, 0 regressions\n$/,
  });
  const worse = await selectcheck(['diff', good.out, bad.out]);
  t.match(worse, {
    status: 1,
    stdout: /Regressions \(4\)[^]*nfds.generous.33 {2}select {2}pass -> fail[^]*\+ killed by SIGABRT/,
  });
  t.match(
    worse.stdout,
    /timeout.left-after-ebadf {2}select {2}pass\n.*\n +- -1 EBADF, timeout updated\n +\+ -1 EBADF, timeout unchanged/,
  );
  t.match(await selectcheck(['diff', bad.out, good.out]), { status: 0, stdout: /Fixed \(4\)/ });
  const both = await reporting(t, ['report', good.out, bad.out]);
  t.same(
    both.file.runs.map(({ target }) => target.name),
    ['host', 'custom'],
  );
  t.equal((await selectcheck(['diff', `${both.out}#host`, `${both.out}#custom`])).status, 1);
});

t.test('shards merge into one run, and a missing or doubled one is said', async (t) => {
  const [one, two, three] = (
    await Promise.all([1, 2, 3].map((index) => reporting(t, [...CHOSEN, '--shard', `${index}/3`])))
  ).map(({ out }) => out);
  const whole = await reporting(t, ['report', '--gate', three, one, two]);
  t.same([whole.status, whole.file.runs.length, verdicts(whole.results).sort()], [0, 1, verdicts(good.results).sort()]);
  const partial = await reporting(t, ['report', one, three]);
  t.match(partial, { status: 0, stderr: /shard 2\/3 is missing/ });
  t.match(readFileSync(join(partial.out, 'report.md'), 'utf8'), /shard 2\/3 is missing/);
  t.equal((await reporting(t, ['report', '--gate', one, three])).status, 3);
  t.equal((await reporting(t, ['report', '--gate', partial.out, two])).status, 0, 'a later merge can complete it');
  const doubled = await reporting(t, ['report', one, two, two, three]);
  t.match(doubled.stderr, /shard 2\/3 is doubled/);
  t.equal(doubled.results.length, good.results.length);
});

t.test('a damaged or newer results file exits 2 with the cause', async (t) => {
  const file = join(scratch(t), 'results.json');
  const text = JSON.stringify(good.file);
  for (const [content, stderr] of [
    [text.slice(0, 999), /is damaged: it is not whole JSON/],
    [text.replace('"format":1', '"format":2'), /format 2, newer than format 1/],
    [text.replace('"pass"', '"fine"'), /at runs.0.results.0.linux.verdict/],
    ['[]', /no results file/],
  ]) {
    writeFileSync(file, content);
    t.match(await reporting(t, ['report', file]), { status: 2, stderr });
  }
  t.match(await selectcheck(['diff', good.out, file]), { status: 2 });
  const result = {
    case: 'a',
    entry: 'select',
    covers: [],
    layer: 'libc',
    linux: { verdict: 'fail' },
    posix: { verdict: 'pass' },
  };
  writeFileSync(file, JSON.stringify({ format: 1, runs: [{ target: { name: 'x' }, results: [result] }] }));
  t.match(await reporting(t, ['report', file]), { status: 0, results: [result] }, 'the fixed fields are enough');
});
