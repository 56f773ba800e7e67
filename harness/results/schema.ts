/** results.json. Beyond the fields that name a result and its verdicts, everything is optional. */
import { z } from 'zod';

const text = z.string();
const texts = z.array(text);

/** One part of an answer. */
const part = z.object({
  /** A set ("read"), an event ("POLLHUP"), an errno, a signal, an argument, "count", "cancelled", "blocking" or "past-nfds". */
  value: text,
  /** For a set or an event: whose it is. The case's summary gives its kind and its state. */
  descriptor: text.optional(),
});

const finding = z.object({
  step: z.number(),
  line: z.number().optional(),
  /** What was wrong: "result", "read", "timeout", "crash", an invariant's name, ... */
  aspect: text,
  expected: text,
  /** The same from run to run. Times and sizes go in `detail`. */
  got: text,
  detail: text.optional(),
  /** The result was run alone too, and did not show this then. */
  onlyInCompany: z.boolean().optional(),
  /** What the call returned, where `got` leaves out the parts that may come and go. */
  returned: text.optional(),
  /** The first few parts that were wanted and not got, and those that were got and not wanted. */
  missing: z.array(part).optional(),
  stray: z.array(part).optional(),
  /** The step that went wrong, where a wait makes it on the way: "epoll-ctl". */
  call: text.optional(),
  /** For a wrong set: the fault in words, such as "a TCP socket is missing from the except set". */
  symptom: text.optional(),
  /** With a symptom: what had been done to the descriptors, such as "urgent data". */
  circumstance: text.optional(),
});

const judgement = z.object({
  verdict: z.enum(['pass', 'fail', 'unspecified', 'skip', 'error']),
  findings: z.array(finding).optional(),
  reason: text.optional(),
  /** For an error in set-up: what broke, in words that are the same in every case and every run. */
  broke: z
    .object({
      /** The step, such as "pty". For the probe's own work it is the function, and for a trial "trial". */
      op: text,
      /** Which of the step's forms, or the trial's capability. */
      variant: text.optional(),
      /** The C function, where the step has several or another name. */
      function: text.optional(),
      errno: text.optional(),
      /** "hang", or "killed by SIGSEGV", say. */
      death: text.optional(),
    })
    .optional(),
  /** For a failure that came and went: how many of the attempts showed its rarest finding. */
  frequency: z.object({ seen: z.int().min(1), attempts: z.int().min(1) }).optional(),
  /** A hang, a lost wake-up or lateness that load does not explain, and that further attempts did not show again. */
  unconfirmed: z.array(finding).optional(),
});

const observed = z.object({
  step: z.number(),
  call: text,
  /** `outcome` and `effects` are free of timing noise. */
  outcome: text,
  effects: text.optional(),
  /** How long the call took; the shortest, if it was sampled. */
  ns: z.number().optional(),
  /** For a sampled timeout that expired: what was asked for, and each time slept. */
  sleeps: z.object({ requested: z.number(), ns: z.array(z.number()) }).optional(),
});

const result = z.object({
  case: text,
  entry: text,
  covers: texts.default([]),
  layer: z.enum(['libc', 'kernel', 'unknown']).optional(),
  layerEvidence: text.optional(),
  linux: judgement,
  posix: judgement,
  manual: judgement.optional(),
  observed: z.array(observed).optional(),
  /** Why each earlier attempt did not count. */
  voided: texts.optional(),
  /** For a pass: the rounds that a `repeat` had time for, if that was under half of them. */
  fewRounds: text.optional(),
  /** For a failure: the target lacks pipes or threads, which its reproducer must do without. */
  portable: z.boolean().optional(),
  /** Under --repeat: the verdicts, when they were not all the same. */
  varies: texts.optional(),
  /** Under --repeat, for the gated profile: each form of the failure, when the findings do not show them all. */
  forms: texts.optional(),
  /** Under --repeat, for the gated profile: it both failed and passed. */
  intermittent: z.boolean().optional(),
  /** For a skip: whether the baseline records what the target lacks, or the lack is new. */
  coverage: z.enum(['accepted', 'lost']).optional(),
  /** For a result that passes alone and failed in a shared process: the jobs that ran there before it. */
  company: texts.optional(),
  output: text.optional(),
  baseline: z
    .object({
      status: z.enum(['known', 'changed', 'fixed']),
      observed: text,
      reason: text.optional(),
      link: text.optional(),
      /** The item is known to pass in some runs. */
      intermittent: z.boolean().optional(),
      /** It is accepted as a strike of these wandering symptoms. */
      wanders: texts.optional(),
    })
    .optional(),
});

const target = z.object({
  name: text,
  /** Of the emulator, sandbox or libc under test, where `kernel` and `libc` do not tell it. */
  version: text.optional(),
  kernel: text.optional(),
  libc: text.optional(),
  architecture: text.optional(),
  compiler: text.optional(),
  launcher: text.optional(),
  frontEnd: text.optional(),
  entries: texts.optional(),
  capabilities: texts.optional(),
  /** Under a baseline: the capabilities that some loaded case needs and the target does not have. */
  lacks: texts.optional(),
  timeScale: z.number().optional(),
  /** The command-line words that choose this target again. */
  flags: texts.optional(),
});

const namedPart = z.object({
  /** As on the command line, such as "--entry ppoll". */
  name: text,
  /** Those that it was to run on, whether or not the target has them. */
  entries: texts,
  /** For a filter: the cases that it chose. */
  cases: texts.optional(),
});

const run = z.object({
  target,
  shards: z
    .array(
      z.object({
        index: z.int().min(1),
        total: z.int().min(1).max(100_000),
        /** Names the cases and entries that were split. */
        selection: text.optional(),
      }),
    )
    .optional(),
  /** No built-in case or entry was left out of the selection. */
  everyCase: z.boolean().optional(),
  /** Each entry, family and filter that the user named. */
  named: z.array(namedPart).optional(),
  /** How many thorough cases the selection would have held, had they been asked for. */
  leftOut: z.int().min(0).optional(),
  /** How many cases of the selection, with all its shards, the user or the baseline excluded. */
  excluded: z.int().min(0).optional(),
  /** The rounds of --repeat, if there were several. */
  repeats: z.int().min(1).optional(),
  strict: z.boolean().optional(),
  /** What the baseline has to say of the run as a whole. */
  baseline: z
    .object({
      lostEntries: texts.optional(),
      lostCases: texts.optional(),
      /** The entries of named parts that the target lacks, and lacked when it was recorded. */
      absentEntries: texts.optional(),
      remarks: texts.optional(),
    })
    .optional(),
  /** Present when the run did not reach its end. */
  incomplete: z.object({ cause: text, missing: texts }).optional(),
  notes: texts.optional(),
  results: z.array(result),
});

const caseSummary = z.object({
  id: text,
  title: text,
  file: text,
  line: z.number(),
  builtIn: z.boolean(),
  covers: texts,
  note: text.optional(),
  references: texts.optional(),
  /** For a case that failed: what it opens, such as "a TCP socket", under each name. */
  descriptors: z.array(z.object({ name: text, kind: text })).optional(),
  /** All that is special about it, by which the cases that pass bear witness: its conditions, kinds and circumstances. */
  conditions: texts.optional(),
  steps: z.array(
    z.object({
      step: z.number(),
      depth: z.int().min(0).max(64).optional(),
      text,
      linux: text.optional(),
      posix: text.optional(),
      manual: text.optional(),
      /** For a case that failed: the state that this step brings about. A lower rank is more telling. */
      circumstance: z.object({ text, rank: z.number() }).optional(),
      /** For a case that failed: the step's name, the descriptors that it is about, and conditions that hold in it and from it on. */
      op: text.optional(),
      watches: texts.optional(),
      conditions: texts.optional(),
      leaves: texts.optional(),
    }),
  ),
});

const requirement = z.object({
  id: text,
  source: text,
  calls: text.optional(),
  section: text,
  text,
  level: text.optional(),
  untestable: text.optional(),
});

export const resultsSchema = z.object({
  format: z.literal(1),
  /** The profile that the run was gated on. Both are always judged. */
  profile: z.enum(['linux', 'posix']).default('linux'),
  runs: z.array(run),
  cases: z.array(caseSummary).default([]),
  requirements: z.array(requirement).default([]),
  /** For the example of each finding: its `repro` command, and what that prints. */
  reproducers: z.array(z.object({ command: text, program: text })).optional(),
});

export type Part = z.output<typeof part>;
export type Finding = z.output<typeof finding>;
export type Judgement = z.output<typeof judgement>;
export type Verdict = Judgement['verdict'];
export type Observed = z.output<typeof observed>;
export type Result = z.output<typeof result>;
export type Layer = NonNullable<Result['layer']>;
export type TargetInfo = z.output<typeof target>;
export type NamedPart = z.output<typeof namedPart>;
export type Run = z.output<typeof run>;
export type CaseSummary = z.output<typeof caseSummary>;
export type Results = z.output<typeof resultsSchema>;
