import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../input/decode.js';
import { isRecord } from '../support/collections.js';
import { causeOf, errorCode, InputError } from '../support/errors.js';
import { readBytes } from '../support/files.js';
import { inMebibytes, LIMITS } from '../support/limits.js';
import { refuseOutdated } from './outdated.js';
import { type Results, resultsSchema } from './schema.js';

const FORMAT = 1;

function parseJson(bytes: Buffer, path: string): unknown {
  try {
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return JSON.parse(
      decodeText(
        isGzip ? gunzipSync(bytes, { maxOutputLength: LIMITS.resultsBytes, chunkSize: 1 << 20 }) : bytes,
        path,
      ),
    );
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE')
      throw new InputError(`${path} unpacks to more than the limit of ${inMebibytes(LIMITS.resultsBytes)}`);
    throw error instanceof InputError
      ? error
      : new InputError(`${path} is damaged: it is not whole JSON (${causeOf(error)})`);
  }
}

/** Reads a results file, gzipped or not, or the one in a folder that `--out` named. */
export function readResults(named: string, { mayBeOutdated = false } = {}): Results {
  const path = existsSync(named) && statSync(named).isDirectory() ? join(named, 'results.json') : named;
  if (!mayBeOutdated) refuseOutdated(path);
  const data = parseJson(readBytes(path, LIMITS.resultsBytes), path);
  if (isRecord(data) && typeof data.format === 'number' && data.format > FORMAT) {
    throw new InputError(
      `${path} is in format ${data.format}, newer than format ${FORMAT} that this selectcheck reads; upgrade selectcheck`,
    );
  }
  const parsed = resultsSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new InputError(
    `${path} is damaged, or is no results file: at ${issue?.path.join('.') || 'the top'}: ${issue?.message}`,
  );
}
