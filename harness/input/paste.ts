/** Names what pasting from a page or a chat leaves in YAML. The parser's own words for these mislead. */
import { InputError, type Place } from '../support/errors.js';

const ODD_SPACE = '[\\u00a0\\u2000-\\u200b\\u202f\\u3000]';
/** In the indentation, or beside a key's colon, or after a comma or bracket. In a sentence it does no harm. */
const MISPLACED_SPACE = new RegExp(
  `(?:^[ -]*|(?:^[ -]*|[{[,] *)[\\w$-]{1,80}(?:: *)?|^[^#"']*[{[][^#"']*?)(${ODD_SPACE})`,
);
const LONGEST_LINE_SEARCHED = 2000;

/** The error for a slip in the line of `place`, if it has one. */
export function slipIn(place: Place): InputError | undefined {
  const text = place.text?.slice(0, LONGEST_LINE_SEARCHED) ?? '';
  if (/^(```|~~~)/.test(text))
    return new InputError('a Markdown code fence is not YAML; delete this line and its twin', { ...place, column: 1 });
  const tab = /^ *\t(?=\s*[^\s#])/.exec(text);
  if (tab) return new InputError('a tab in the indentation; indent with spaces', { ...place, column: tab[0].length });
  const [upToSpace, space] = MISPLACED_SPACE.exec(text) ?? [];
  if (!upToSpace || !space) return undefined;
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const name = ['00A0', '2007', '202F'].includes(code) ? 'a no-break space' : 'a typographic space';
  return new InputError(`${name} (U+${code}), which YAML reads as a letter; type an ordinary space`, {
    ...place,
    column: upToSpace.length,
  });
}
