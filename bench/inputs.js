// Makes the projects that the benchmark runs on.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { corpusFolder, filesOf } from '../test/conformance/corpus.js';
import { beans, jars } from '../test/support/project.js';

export const spring = jars('spring-6.2');

/** Each writes into a folder and gives the context's files and its classpath, or nothing if its source is missing. */
export const inputs = {
  200: (dir) => oneFile(dir, mixedBeans(200)),
  5000: (dir) => oneFile(dir, mixedBeans(5000)),
  50000: (dir) => oneFile(dir, mixedBeans(50_000)),
  dspace: () => {
    const folder = path.join(corpusFolder, 'dspace');
    return fs.existsSync(folder) ? { files: filesOf(folder, 'api/*.xml'), classpath: [folder, ...spring] } : undefined;
  },
  scan: (dir) => oneFile(dir, '<context:component-scan base-package="shop"/>', libraries(dir, 200 - spring.length)),
  wildcards: (dir) => oneFile(dir, times(6, wildcardTags).join('\n'), libraries(dir, 200 - spring.length)),
};

/** Each of these patterns is tried on every entry of every jar. */
const wildcardTags = (n) =>
  `<import resource="classpath*:**/module${n}-*.xml"/><context:component-scan base-package="**.area${n}"/>`;

export function oneFile(dir, body, more = []) {
  const file = path.join(dir, 'app.xml');
  fs.writeFileSync(file, beans(body));
  return { files: [file], classpath: [...more, ...spring] };
}

/** Of each ten beans, one is a `util` tag, one is nameless, and three hold a list, a map or an inner bean. */
function mixedBeans(count) {
  const extra = {
    1: (n) => `<property name="tags"><list><value>a${n}</value><value>b</value><ref bean="bean0"/></list></property>`,
    2: (n) =>
      `<property name="limits"><map><entry key="low" value="1"/><entry key="high" value="${n}"/></map></property>`,
    3: (n) => `<property name="helper"><bean class="shop.Helper"><constructor-arg value="${n}"/></bean></property>`,
  };
  return times(count, (n) => {
    if (n % 10 === 9) return `<util:list id="bean${n}"><value>one</value><value>${n}</value></util:list>`;
    return `<bean ${n % 10 === 8 ? '' : `id="bean${n}" `}class="shop.Service${n % 100}">
      <property name="name" value="service number ${n}"/>
      <property name="next" ref="bean${n - (n % 10)}"/>${extra[n % 10]?.(n) ?? ''}
    </bean>`;
  }).join('\n');
}

/** Nameless beans of one class, each of which holds `edition`. */
export const namelessBeans = (count, edition) =>
  times(count, (n) => `<bean class="shop.Job"><property name="name" value="${edition} ${n}"/></bean>`).join('\n');

/** Jars of 500 entries each. The first twenty also hold the 2,000 classes of the scan, half of them components. */
function libraries(dir, count) {
  const classes = times(2000, (n) => ({ name: `Part${n}`, folder: `shop/area${n % 20}`, component: n % 40 < 20 }));
  const sources = classes.map(({ name, folder, component }) => {
    const file = path.join(dir, 'src', `${name}.java`);
    const annotation = component ? '@org.springframework.stereotype.Service' : '';
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `package ${folder.replace('/', '.')}; ${annotation} public class ${name} { void run() {} }`);
    return path.relative(dir, file);
  });
  execFileSync('javac', ['-proc:none', '-cp', spring.join(path.delimiter), '-d', 'classes', ...sources], { cwd: dir });
  return times(count, (n) => {
    const entries = { [`lib${n}`]: Object.fromEntries(times(500, (k) => [`Type${k}.class`, Buffer.from(`${k}`)])) };
    const own = classes
      .filter(({ folder }) => folder === `shop/area${n}`)
      .map(({ name, folder }) => [
        `${name}.class`,
        fs.readFileSync(path.join(dir, 'classes', folder, `${name}.class`)),
      ]);
    if (own.length > 0) entries.shop = { [`area${n}`]: Object.fromEntries(own) };
    const file = path.join(dir, `lib${n}.jar`);
    fs.writeFileSync(file, zipSync(entries));
    return file;
  });
}

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
