/** The states that steps put descriptors in: which are alike, and how each reads in a heading. */

/** The ways in which a connection begins and ends are handled by the same code, and so are the limits on room. */
const CONNECTION = ['a close', 'a shutdown', 'a reset', 'a connect', 'a disconnect', 'listening'];
const ROOM = ['a full buffer', 'a changed capacity'];

/** A descriptor to which nothing has been done is at the start of its connection. */
export function classOf(circumstance: string | undefined): string {
  if (circumstance === undefined || CONNECTION.includes(circumstance)) return 'connection';
  return ROOM.includes(circumstance) ? 'room' : circumstance;
}

/** Many cases connect only in order to get at something else. */
export function isTelling(circumstance: string | undefined): circumstance is string {
  return circumstance !== undefined && circumstance !== 'a connect' && circumstance !== 'listening';
}

export function prepositionFor(circumstance: string): string {
  if (circumstance.endsWith(' mode')) return 'in';
  return CONNECTION.includes(circumstance) || !/^a |data$/.test(circumstance) ? 'after' : 'with';
}
