import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { copyExample } from '../support/builds.js';
import { beans, classpathOf, jars, project, root } from '../support/project.js';

import { commandsOf } from './pages.js';

const file = 'src/main/resources/app.xml';
const app = `<bean id="pool" class="com.shop.Pool" p:url="\${db.url}" lazy-init="true"/>
<alias name="pool" alias="dataSource"/>
<util:list id="regions">
  <value>eu</value>
  <value>us</value>
</util:list>`;

const jobs = `<import resource="old.xml"/>
<bean id="job" abstract="true" class="com.shop.Job" p:retries="3"/>
<bean id="nightly" parent="job" p:clock-ref="clok"/>
<bean id="clock" class="java.time.Clock" factory-method="systemUTC"/>
<task:annotation-driven/>

<task:scheduled-tasks>
  <task:scheduled ref="nightly" method="run" cron="0 0 3 * * *"/>
</task:scheduled-tasks>`;

/** Works through a small project as the manual does. Gives the outputs that it quotes, by page, and the failing project. */
export async function walkThrough(t) {
  const config = { classpath: jars('spring-6.2'), contexts: { root: { files: [file] } } };
  const shop = project(t, { '.spring-dumprc.json': config, [file]: beans(app) });
  const quotes = [];
  const quote = async (page, key, args, stream = 'stdout', part = /.*/s) => {
    const said = (await shop.run(args, { env: { npm_command: '' } }))[stream];
    const output = part.exec(said)?.[0].trimEnd() ?? '';
    quotes.push({ page, key, output });
  };
  const git = (...args) =>
    execa('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], { cwd: shop.dir });

  await quote('format', 'FORMAT', ['expand']);
  await quote('engines', 'AUTO', ['expand', '--verbose', '--classpath', classpathOf('spring-4.3')], 'stderr');
  await shop.run(['dump']);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'first']]) await git(...args);
  // What init prints depends on what git ignores.
  await git('config', 'core.excludesFile', shop.at('none'));

  const second = {
    '.spring-dumprc.json': {
      ...config,
      doctor: { 'missing-class': 'ignore' },
      incomplete: { dismiss: { 'file:*': 'Another example.' } },
      contexts: { jobs: { files: ['jobs.xml'] } },
    },
  };
  shop.write({ ...second, 'jobs.xml': beans(jobs), 'old.xml': beans('<bean id="nightly" class="com.shop.OldJob"/>') });
  await quote('doctor', 'FINDINGS', ['doctor'], 'stdout', /^.* error missing-bean.*\n.*/m);
  shop.edit('jobs.xml', 'clok', 'clock');
  for (const command of commandsOf('explain')) await quote('explain', command, command.split(' ').slice(2));
  await git('checkout', '.');

  shop.write({
    'root.xml': beans('<import resource="web.xml"/>'),
    'web.xml': beans('<security:http/>'),
  });
  await quote('commands', 'ERROR', ['expand', 'root.xml'], 'stderr');

  shop.write({ '.spring-dumprc.json': { rules: [{ bean: 'pol', level: 'ignore' }], ...config } });
  await quote('rules', 'UNUSED', ['check'], 'stderr');
  shop.write({
    '.spring-dumprc.json': config,
    [file]: beans(app.replace('lazy-init', 'p:password="tiger" lazy-init')),
  });
  await quote('rules', 'SECRET', ['dump'], 'stderr');
  await git('checkout', '.');

  shop.edit(file, '<value>us', '<value>uk');
  await quote('commands', 'CHECK', ['check']);
  await quote('reports', 'REPORT', ['check', '--format', 'json']);

  const example = copyExample('maven-webapp', shop.at('elsewhere'));
  const pom = path.join(example, 'pom.xml');
  fs.writeFileSync(
    pom,
    fs
      .readFileSync(pom, 'utf8')
      .replace(/<pluginRepositories>.*<\/pluginRepositories>|<plugin>\s*<groupId>io.*<\/plugin>/gs, ''),
  );
  fs.mkdirSync(path.join(example, 'node_modules'));
  fs.symlinkSync(root, path.join(example, 'node_modules/spring-dump'), 'junction');
  const init = await shop.run(['init'], { cwd: example });
  quotes.push({ page: 'install', key: 'INIT', output: init.stdout.trimEnd() });
  quotes.push({ page: 'discovery', key: 'FOUND', output: init.stdout.match(/^Found.*/gm).join('\n') });
  return { quotes, shop };
}
