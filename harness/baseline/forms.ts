/** The forms of a failure, as a baseline stores them: "result: -1 EBADF at step 2, 4; timeout: unchanged at step 2". */

import type { Result } from '../results/schema.js';

const EVERY_CALL = ' at every call';

function atItsCalls({ observed = [] }: Result): string {
  const calls = observed.filter(({ ns }) => ns !== undefined);
  return ` at step ${calls.map(({ step }) => step).join(', ')}`;
}

/** One fault then has one form in many cases, whose calls have other numbers. */
export function abridged(form: string, result: Result): string {
  const steps = atItsCalls(result);
  const abridge = (part: string): string => (part.endsWith(steps) ? part.slice(0, -steps.length) + EVERY_CALL : part);
  return form.split('; ').map(abridge).join('; ');
}

export function inFull(form: string, result: Result): string {
  return form.includes(EVERY_CALL) ? form.replaceAll(EVERY_CALL, atItsCalls(result)) : form;
}

/** One thing that was wrong at one step. */
export interface FormPart {
  aspect: string;
  /** All of it, as in "result: -1 EBADF at step 2". */
  text: string;
  step?: string;
  /** What it has in common with the same fault in other cases. */
  symptom: string;
}

/** Descriptors and counts differ from case to case. An errno or a signal tells one fault from another. */
export function symptomOf(aspect: string, got: string): string {
  const telling = /^-1 E/.test(got) || !/[{\d"]/.test(got);
  return `${aspect}: ${telling ? got : 'wrong'}`;
}

export function partsOf(form: string): FormPart[] {
  return form.split('; ').flatMap((text): FormPart[] => {
    const [, aspect, got = '', steps = ''] = /^([^:]*): (.*) at (?:step ([\d, ]+)|every call)$/.exec(text) ?? [];
    if (aspect === undefined) return [{ aspect: '', text, symptom: text }];
    const symptom = symptomOf(aspect, got);
    return steps.split(', ').map((step) => ({ aspect, step, symptom, text: `${aspect}: ${got} at step ${step}` }));
  });
}

export function symptomsIn(forms: readonly string[]): string[] {
  return [...new Set(forms.flatMap(partsOf).map(({ symptom }) => symptom))];
}

export function isAmong(parts: readonly FormPart[], part: FormPart): boolean {
  return parts.some(({ text }) => text === part.text);
}

/** A call that returns too soon seems not to when the process is held up around it. */
function isHiddenByLoad({ aspect }: FormPart): boolean {
  return aspect === 'early' || aspect === 'blocks';
}

/** A system that is about as late as a case's `within` allows misses it at other steps in each run. */
function isAsTardy(parts: readonly FormPart[], { symptom }: FormPart): boolean {
  return symptom === 'late: later' && parts.some((part) => part.symptom === symptom);
}

/** Whether `seen` is the known form, but for what load can hide in either. */
export function showsAs(known: string, seen: string): boolean {
  if (known === seen) return true;
  const [all, shown] = [partsOf(known), partsOf(seen)];
  // A call that is known to give a wrong result has no reason to wait for the meanwhile steps.
  const follows = ({ aspect, step }: FormPart): boolean =>
    aspect === 'blocks' && all.some((part) => part.step === step && part.aspect === 'result');
  return (
    shown.every((part) => isAmong(all, part) || follows(part) || isAsTardy(all, part)) &&
    all.every((part) => isAmong(shown, part) || isHiddenByLoad(part) || isAsTardy(shown, part))
  );
}
