/** Writes the JSON Schema that editors read. A test checks that it is current. */
import { caseFileJsonSchema } from '../harness/cases/json-schema.js';
import { packagePath, replaceFile } from '../harness/support/files.js';

replaceFile(packagePath('schema', 'case.schema.json'), `${JSON.stringify(caseFileJsonSchema())}\n`);
