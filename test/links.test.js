import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import t from 'tap';
import { ROOT } from './helpers.js';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

function tokensOf(file) {
  return new MarkdownIt().parse(readFileSync(file, 'utf8'), {});
}

function linksIn(file) {
  return tokensOf(file)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^[a-z]+:/.test(link));
}

/** As GitHub makes them from the headings. */
function anchorsIn(file) {
  return tokensOf(file)
    .filter((_token, at, all) => all[at - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase())
    .map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function resolves(link, from) {
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(from), path) : from;
  return existsSync(file) && (anchor === undefined || anchorsIn(file).includes(anchor));
}

t.test('every relative link in the manual leads to a file, and to a heading in it', async (t) => {
  for (const page of PAGES) {
    const file = join(ROOT, page);
    const broken = linksIn(file).filter((link) => !resolves(link, file));
    t.same(broken, [], page);
  }
});
