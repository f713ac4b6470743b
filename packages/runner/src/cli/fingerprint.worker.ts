// The Gradle plugin runs this before the check, with the check's flags, and takes the file in --out as an input.
import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { cachedFingerprint } from '../build/cache/cached-fingerprint.js';
import { readArgumentFile } from './argument-file.js';
import { addContextFlags, optionsOf } from './flags.js';

readArgumentFile();
const { out, ...flags } = addContextFlags(new Command()).requiredOption('--out <file>').parse().opts();
const lines = await cachedFingerprint(`${out}.cache`, { ...optionsOf(flags), listener: {} });
fs.mkdirSync(path.dirname(out), { recursive: true });
fs.writeFileSync(out, `${lines.join('\n')}\n`);
process.exit(0);
