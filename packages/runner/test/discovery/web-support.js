import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { zipSync } from 'fflate';

export const webInf = 'src/main/webapp/WEB-INF';

export const parameters = (tag, values) =>
  Object.entries(values)
    .map(([name, value]) => `<${tag}><param-name>${name}</param-name><param-value>${value}</param-value></${tag}>`)
    .join('');

export const servlet = (name, values = {}, type = 'org.springframework.web.servlet.DispatcherServlet') =>
  `<servlet><servlet-name>${name}</servlet-name><servlet-class>${type}</servlet-class>
  ${parameters('init-param', values)}</servlet>`;

export const listener =
  '<listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>';

export const webXml = (...parts) => ({ [`${webInf}/web.xml`]: `<web-app>${parts.join('\n')}</web-app>` });

/** An archive of a map from names to text or bytes. */
export const archive = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));

/** A source file of package `name` that can use the servlet API and Spring's web classes by their simple names. */
export const webSource = (name, body, api = 'jakarta') =>
  `package ${name}; import ${api}.servlet.*; import ${api}.servlet.annotation.*;
  ${['web', 'web.context', 'web.context.support', 'web.servlet', 'web.servlet.support', 'context.support', 'core.env'].map((each) => `import org.springframework.${each}.*;`).join('')}
  ${body}`;

/** A hand-written initializer, whose `ServletContext` is `container`. */
export const initializer = (name, statements) =>
  `class ${name} implements WebApplicationInitializer { public void onStartup(ServletContext container) { ${statements} } }`;

/** Compiles a map from file names to sources in one run of javac, and returns the folder of the classes. */
export async function compile(place, sources, jars) {
  place.write(Object.fromEntries(Object.entries(sources).map(([name, text]) => [`sources/${name}`, text])));
  const files = Object.keys(sources).map((name) => place.at(`sources/${name}`));
  const options = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '--release', '8', '-nowarn'];
  await execa('javac', [...options, '-cp', jars.join(path.delimiter), '-d', place.at('compiled'), ...files]);
  return place.at('compiled');
}

/** The files of one compiled package, by their names below `prefix`. */
export function classFiles(compiled, name, prefix = '') {
  const folder = path.join(compiled, name);
  const files = fs.existsSync(folder) ? fs.readdirSync(folder).filter((file) => file.endsWith('.class')) : [];
  return Object.fromEntries(
    files.map((file) => [`${prefix}${name}/${file}`, fs.readFileSync(path.join(folder, file))]),
  );
}
