/** Writes what is made from the descriptors. A test checks that the files are current. */
import { caseFileJsonSchema } from '../harness/cases/json-schema.js';
import { checkReference, stepReference } from '../harness/cases/reference.js';
import { packagePath, replaceFile } from '../harness/support/files.js';

replaceFile(packagePath('schema', 'case.schema.json'), `${JSON.stringify(caseFileJsonSchema())}\n`);
replaceFile(packagePath('docs', 'steps.md'), stepReference());
replaceFile(packagePath('docs', 'checks.md'), checkReference());
