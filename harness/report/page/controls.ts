import { VERDICTS } from '../../results/tally.js';
import { h } from './dom.js';
import type { State } from './state.js';
import type { View } from './view.js';

/** Returns the form, and a function that makes it show the current state. */
export function controls(view: View): [HTMLElement, () => void] {
  const fields = new Map<keyof State, HTMLInputElement | HTMLSelectElement>();
  const field = (key: keyof State, label: string, input: HTMLInputElement | HTMLSelectElement): HTMLElement => {
    fields.set(key, input);
    input.id = `choose-${key}`;
    input.addEventListener('input', () => {
      const value =
        input instanceof HTMLInputElement && input.type === 'checkbox' ? (input.checked ? '1' : '') : input.value;
      view.change({ [key]: value, case: '' });
    });
    return h('div', { class: `field ${key}` }, h('label', { for: input.id }, label), input);
  };
  const menu = (options: [value: string, label: string][]): HTMLSelectElement =>
    h(
      'select',
      {},
      options.map(([value, label]) => h('option', { value }, label)),
    );
  const anyOf = (values: readonly string[]): HTMLSelectElement =>
    menu([['', 'all'], ...values.map((value): [string, string] => [value, value])]);
  const form = h(
    'form',
    { role: 'search', class: 'controls', onsubmit: (event) => event.preventDefault() },
    field('search', 'Search', h('input', { type: 'search', placeholder: 'case, title or requirement' })),
    field(
      'profile',
      'Profile',
      menu([
        ['linux', 'Linux'],
        ['posix', 'POSIX'],
      ]),
    ),
    field('target', 'Target', anyOf(view.results.runs.map(({ target }) => target.name))),
    view.families.length > 1 && field('calls', 'Calls', anyOf(view.families)),
    field('verdict', 'Verdict', anyOf(VERDICTS)),
    field('layer', 'Layer', anyOf(['libc', 'kernel', 'unknown'])),
    field('differ', 'Only rows that differ', h('input', { type: 'checkbox' })),
  );
  const refresh = (): void => {
    for (const [key, input] of fields) {
      if (input instanceof HTMLInputElement && input.type === 'checkbox') input.checked = view.state[key] !== '';
      else if (input.value !== view.state[key]) input.value = view.state[key];
    }
  };
  return [form, refresh];
}
