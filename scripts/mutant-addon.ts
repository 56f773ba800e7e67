/** A Node that was started with the faults preloaded. It answers one request at a time, through the addon. */
import { answer, type Request } from './mutant-runs.js';

// The library is loaded by now. Compilers and other programs that this process starts must not get it.
delete process.env.LD_PRELOAD;

process.on('message', (request: Request) => {
  process.env.SELECT_FAULT = request.fault;
  void answer(request).then((reply) => process.send?.(reply));
});
