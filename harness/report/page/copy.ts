import { h } from './dom.js';

/** Copies the text of `source`. */
export function copyButton(source: HTMLElement, caption: string, label?: string): HTMLElement {
  const button = h('button', { 'aria-label': label }, caption);
  button.addEventListener('click', () => {
    getSelection()?.selectAllChildren(source);
    // Where the clipboard is out of bounds, the selection is left for the reader to copy.
    (navigator.clipboard as Clipboard | undefined)?.writeText(source.textContent ?? '').then(
      () => (button.textContent = 'Copied'),
      () => undefined,
    );
  });
  return button;
}
