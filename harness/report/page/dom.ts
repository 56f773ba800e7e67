type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>;

function fill<Built extends Element>(element: Built, attributes: Attributes, children: readonly Child[]): Built {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  const append = (child: Child): void => {
    if (typeof child === 'string' || child instanceof Node) element.append(child);
    else if (child) child.forEach(append);
  };
  append(children);
  return element;
}

/** Strings become text nodes, whatever they hold. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Only a web address becomes a link. */
export function linkOrText(address: string): Node | string {
  return /^https?:\/\/\S+$/.test(address) ? h('a', { href: address, rel: 'noreferrer' }, address) : address;
}

/** A disclosure whose content is built when it is first opened. */
export function lazyDetails(attributes: Attributes, summary: Child, content: () => Child): HTMLDetailsElement {
  const details = h('details', attributes, h('summary', {}, summary));
  details.addEventListener('toggle', () => details.append(h('div', { class: 'content' }, content())), { once: true });
  return details;
}

export function table(attributes: Attributes, header: readonly Child[], rows: readonly HTMLElement[]): HTMLElement {
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      header.map((cell) => h('th', { scope: 'col' }, cell)),
    ),
  );
  return h('div', { class: 'scroll' }, h('table', attributes, head, h('tbody', {}, rows)));
}
