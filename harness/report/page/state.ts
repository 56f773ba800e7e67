/** What the reader has chosen. It lives in the address, so that any view can be linked to. */
import type { Profile } from '../../language/vocabulary.js';

export interface State {
  profile: Profile;
  search: string;
  verdict: string;
  layer: string;
  target: string;
  /** A family of calls. */
  calls: string;
  differ: string;
  /** Whether the side-by-side view shows only disagreements. */
  disagree: string;
  /** The row to show, and with `on`, the target whose cell is open. */
  case: string;
  on: string;
}

const BLANK = { search: '', verdict: '', layer: '', target: '', calls: '', differ: '', disagree: '', case: '', on: '' };

export function readState(defaultProfile: Profile): State {
  const given = new URLSearchParams(location.hash.slice(1));
  const profile = given.get('profile');
  const state: State = { ...BLANK, profile: profile === 'linux' || profile === 'posix' ? profile : defaultProfile };
  for (const key of Object.keys(BLANK) as (keyof typeof BLANK)[]) state[key] = given.get(key) ?? '';
  return state;
}

export function addressOf(state: Partial<State>): string {
  return `#${new URLSearchParams(Object.entries(state).filter(([, value]) => value)).toString()}`;
}
