// A handler that brings the JVM down, as the user of the CLI meets it.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { handler, workspace } from '../../packages/jvm/test/support.js';
import { beans, project } from '../support/project.js';

const members = `
  static final List<Object> HOARD = new ArrayList<>();
  /** Starts what a careless handler leaves running, and notes the ids of the JVM and of its child. */
  static void litter(String tag) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(Handler::hang));
    new Thread(Handler::hang).start();
    Process child = new ProcessBuilder("sleep", "300").inheritIO().start();
    String own = java.lang.management.ManagementFactory.getRuntimeMXBean().getName().split("@")[0];
    java.nio.file.Path partial = java.nio.file.Paths.get(tag + ".partial");
    java.nio.file.Files.write(partial, (own + " " + Process.class.getMethod("pid").invoke(child)).getBytes());
    java.nio.file.Files.move(partial, java.nio.file.Paths.get(tag + ".pids"), java.nio.file.StandardCopyOption.ATOMIC_MOVE);
  }
  static void hang() { while (true) java.util.concurrent.locks.LockSupport.park(); }`;

const { java, files } = handler(
  {
    hang: 'litter(tag); hang();',
    exit: 'litter(tag); System.exit(0);',
    halt: 'litter(tag); Runtime.getRuntime().halt(0);',
    hoard: 'litter(tag); while (true) HOARD.add(new long[64]);',
    recurse: 'parse(element, context);',
    fine: 'litter(tag); add("fine", "");',
  },
  members,
);
const shop = await workspace(files, [java]);

/** A project with a context for each tag, and a temporary folder of its own. */
function projectWith(t, tags, config = {}) {
  const made = project(t, {
    ...Object.fromEntries(tags.map((tag) => [`${tag}.xml`, beans(`<x:${tag}/>`, 'xmlns:x="urn:x"')])),
    '.spring-dumprc.json': {
      classpath: shop.classpath('spring-4.3'),
      validate: false,
      jvmArgs: ['-Xmx48m'],
      contexts: Object.fromEntries(tags.map((tag) => [tag, { files: [`${tag}.xml`] }])),
      ...config,
    },
  });
  fs.mkdirSync(made.at('tmp'));
  return { ...made, run: (...args) => made.run(args, { env: { TMPDIR: made.at('tmp') } }) };
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays listed where nothing reaps it.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function until(condition) {
  for (let tries = 0; tries < 1200 && !condition(); tries++) await sleep(50);
}

async function assertNothingLeft(t, made, tags) {
  const pids = tags.flatMap((tag) => made.read(`${tag}.pids`).split(' ').map(Number));
  await until(() => !pids.some(isRunning));
  t.deepEqual(pids.filter(isRunning), []);
  t.deepEqual(fs.readdirSync(made.at('tmp')), []);
}

test.serial(
  'each context that brings the JVM down is reported with its cause, and no snapshot is written',
  async (t) => {
    const made = projectWith(t, ['exit', 'halt', 'hoard', 'recurse', 'fine']);
    const { exitCode, stderr } = await made.run('dump');
    t.is(exitCode, 2);
    t.regex(
      stderr,
      /exit\.xml:2:1 error handler-failed: the handler of <x:exit> called System\.exit\n +in shop\.Handler/,
    );
    t.regex(stderr, /error handler-failed: the JVM stopped in the middle of the expansion of halt/);
    t.regex(stderr, /hoard\.xml:2:1 error limit: the handler of <x:hoard> ran out of memory/);
    t.regex(stderr, /recurse\.xml:2:1 error handler-failed: .*StackOverflowError/);
    t.notRegex(stderr, /^\s+at /m);
    t.false(made.exists('spring-dump/fine.xml'));
    await assertNothingLeft(t, made, ['exit', 'halt', 'hoard', 'fine']);
  },
);

test.serial('what a handler leaves running does not hold up a run that succeeds', async (t) => {
  const made = projectWith(t, ['fine']);
  t.is((await made.run('dump')).exitCode, 0);
  await assertNothingLeft(t, made, ['fine']);
});

for (const signal of ['SIGKILL', 'SIGINT']) {
  test.serial(`the JVM and its children end when the CLI gets ${signal}`, async (t) => {
    const made = projectWith(t, ['hang']);
    const cli = made.run('dump');
    await until(() => made.exists('hang.pids'));
    cli.kill(signal);
    t.not((await cli).exitCode, 0);
    await assertNothingLeft(t, made, ['hang']);
  });
}

test.serial('a handler that hangs meets the time limit', async (t) => {
  const made = projectWith(t, ['hang'], { timeout: 6 });
  const { exitCode, stderr } = await made.run('check');
  t.is(exitCode, 2);
  t.regex(
    stderr,
    /hang\.xml:2:1 error limit: the handler of <x:hang> did not finish within 6 s\n +in shop\.Handler\.hang/,
  );
  await assertNothingLeft(t, made, ['hang']);
});
