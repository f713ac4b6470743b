// The Maven plugin runs this with a command's flags: "ask" prints whether to compile all sources again, and "record"
// notes what was compiled.
import { needsRecompiling, recordClasses } from '../build/maven/compiled-sources.js';
import { askedModules, readFacts } from '../build/maven/facts.js';
import { readArgumentFile } from './argument-file.js';

readArgumentFile();
try {
  const facts = readFacts(process.argv[process.argv.indexOf('--maven-facts') + 1] as string);
  for (const module of askedModules(facts)) {
    if (process.argv[2] === 'ask') process.stdout.write(String(needsRecompiling(module, facts.startTime)));
    else recordClasses(module, facts.startTime);
  }
} catch (error) {
  process.exitCode = (await import('./failure.js')).reportFailure(error);
}
