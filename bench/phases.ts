/** One run on host through the API, with the built-in cases N times over. Prints its phases and peak memory as JSON. */
import { setFlagsFromString } from 'node:v8';

export interface Phases {
  seconds: Record<string, number>;
  results: number;
  peakMegabytes: number;
}

const [times = '1', out = ''] = process.argv.slice(2);
const seconds: Phases['seconds'] = {};
let last = 0;
const mark = (phase: string): void => {
  seconds[phase] = (performance.now() - last) / 1000;
  last = performance.now();
};

// As `selectcheck run` does.
setFlagsFromString('--no-opt');
mark('start Node');
const { load, run, writeReports } = await import('../harness/index.js');
mark('import the harness');
const builtIn = await load();
const cases = Array.from({ length: Number(times) }, (_, copy) =>
  builtIn.map((subject) => (copy ? { ...subject, id: `${subject.id}.${copy}` } : subject)),
).flat();
mark('load the cases');
const results = await run(cases);
mark('plan, probe and judge');
writeReports(results, out);
mark('write the reports');
const phases: Phases = {
  seconds,
  results: results.runs[0]?.results.length ?? 0,
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(phases));
