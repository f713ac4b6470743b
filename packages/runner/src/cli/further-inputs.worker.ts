// The Gradle plugin runs this on a result that it reuses. It prints whether the inputs in the given file are unchanged.
import { furtherInputsHold } from '../build/cache/further-inputs.js';
import { readArgumentFile } from './argument-file.js';

readArgumentFile();
const project = process.argv[process.argv.indexOf('--project') + 1] as string;
process.stdout.write(String(furtherInputsHold(process.argv[2] as string, project)));
