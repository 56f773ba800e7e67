/** The small notations of the case language: durations, descriptor numbers and set members. */

import { memoised } from '../support/collections.js';

export const MS = 1e6;
export const SECOND = 1e9;
const UNITS = { ns: 1n, us: 1000n, ms: 1_000_000n, s: 1_000_000_000n, d: 86_400_000_000_000n };

export const DURATION = /^(\d{1,18})(?:\.(\d{1,9}))?(ns|us|ms|s|d)$/;
export const NAME = /^[A-Za-z][\w-]{0,39}$/;
export const RANGE = /^(\d{1,5})\.\.(\d{1,5})$/;
/** FD_SETSIZE, FD_SETSIZE-1, a descriptor's name, or name+1. */
export const RELATIVE = /^(?:(FD_SETSIZE)([+-]\d{1,6})?|([A-Za-z][\w-]{0,39})(\+\d{1,6})?)$/;

export type Duration = string | 0;
export type Member = string | number;
export type Amount = number | { min?: number; max?: number };

export const exactNanoseconds = memoised((duration: Duration): bigint => {
  const [, whole = '0', fraction = '', unit = 'ns'] = DURATION.exec(String(duration)) ?? [];
  const scale = 10n ** BigInt(fraction.length);
  return (BigInt(whole + fraction) * UNITS[unit as keyof typeof UNITS] + scale - 1n) / scale;
});

export function nanoseconds(duration: Duration): number {
  return Number(exactNanoseconds(duration));
}

export function showDuration(ns: number): string {
  const [size, unit] = ns >= SECOND ? [SECOND, 's'] : ns >= MS ? [MS, 'ms'] : ns >= 1000 ? [1000, 'µs'] : [1, 'ns'];
  const amount = ns / size;
  return `${amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(amount >= 10 ? 2 : 3))} ${unit}`;
}

export function braces(items: readonly (string | number)[]): string {
  return `{${items.join(', ')}}`;
}

export function describeReturns(returns: Amount): string {
  if (typeof returns === 'number') return String(returns);
  const { min, max } = returns;
  if (max === undefined) return `at least ${min ?? 0}`;
  return min === undefined ? `at most ${max}` : `${min} to ${max}`;
}

export interface Reference {
  /** FD_SETSIZE, or the name of a descriptor. */
  base?: string;
  offset: string;
}

/** A number, or an offset from FD_SETSIZE or from a named descriptor. */
export const parseNumber = memoised((value: Member): Reference => {
  const [, setSize, setSizeOffset, name, nameOffset] = RELATIVE.exec(String(value)) ?? [];
  const base = setSize ?? name;
  return base ? { base, offset: setSizeOffset ?? nameOffset ?? '' } : { offset: String(value) };
});

export function parseRange(member: Member): [first: number, last: number] | undefined {
  const match = typeof member === 'string' && member.includes('.') ? RANGE.exec(member) : null;
  return match ? [Number(match[1]), Number(match[2])] : undefined;
}

export function numbersFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}
