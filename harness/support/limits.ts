const MEBIBYTE = 1024 * 1024;

/** Far above real use. Past one of these, input is refused at once; docs/limits.md lists them. */
export const LIMITS = {
  yamlBytes: 4 * MEBIBYTE,
  yamlNesting: 64,
  yamlValues: 2_000_000,
  tableRows: 10_000,
  cases: 50_000,
  knownFailures: 200_000,
  steps: 500,
  stepNesting: 8,
  descriptorNames: 64,
  descriptorNumber: 69_999,
  setMembers: 500,
  samples: 1000,
  transferBytes: 16 * MEBIBYTE,
  waitSeconds: 60,
  targetOutputBytes: 256 * MEBIBYTE,
  strayOutputBytes: 16 * MEBIBYTE,
  keptOutputCharacters: 2000,
  resultsBytes: 500 * MEBIBYTE,
} as const;

export function inMebibytes(bytes: number): string {
  return `${bytes / MEBIBYTE} MiB`;
}
