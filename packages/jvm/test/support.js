import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { beans, jars, project } from '../../../test/support/project.js';
import { openClasspath } from '../../core/src/classpath/open.js';
import { writeDump } from '../../core/src/dump/write.js';
import { expandOnJvm } from '../src/expand.js';

// Each file starts with an empty cache, as a new machine does, and leaves the user's alone.
process.env.SPRING_DUMP_CACHE = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-cache-'));
process.on('exit', () => fs.rmSync(process.env.SPRING_DUMP_CACHE, { recursive: true, force: true }));

const imports = [
  'java.util',
  ...['annotation', 'config', 'support', 'xml'].map((name) => `org.springframework.beans.factory.${name}`),
  ...['beans', 'beans.factory', 'context.annotation', 'core', 'core.type'].map((name) => `org.springframework.${name}`),
].map((name) => `import ${name}.*;`);

/** A project that lasts for the whole test file. Each of `java` is a class of the package `shop`, compiled to `classes`. */
export async function workspace(files = {}, java = [], set = 'spring-4.3') {
  const sources = Object.fromEntries(
    java.map((code) => [
      `src/${/\b(?:class|interface|enum) (\w+)/.exec(code)[1]}.java`,
      `package shop; ${imports.join(' ')}\n${code}`,
    ]),
  );
  const made = project({ teardown: (remove) => process.on('exit', remove) }, { ...files, ...sources });
  fs.mkdirSync(made.at('classes'), { recursive: true });
  if (java.length > 0) {
    const options = ['-J-XX:TieredStopAtLevel=1', '--release', '8', '-proc:none', '-nowarn', '-d', 'classes'];
    await execa('javac', [...options, '-cp', jars(set).join(path.delimiter), ...Object.keys(sources)], {
      cwd: made.dir,
    });
  }
  const classpath = (name) => [made.at('classes'), ...jars(name)];
  return {
    ...made,
    classpath,
    /** What a main class prints. The CGLIB of Spring before 5.1 needs java.lang opened. */
    async runMain(main, args, name = set) {
      const options = ['-XX:TieredStopAtLevel=1', '--add-opens=java.base/java.lang=ALL-UNNAMED'];
      return (await execa('java', [...options, '-cp', classpath(name).join(path.delimiter), main, ...args])).stdout;
    },
    /** Expands a map of contexts in one JVM. A context is its XML, or a request with that under `xml`. */
    async expand(contexts, { set: name = set, roots = classpath(name), ...options } = {}) {
      const requests = Object.entries(contexts).map(([key, context]) => {
        const { xml, ...rest } = typeof context === 'string' ? { xml: context } : context;
        if (xml) made.write({ [`${key}.xml`]: /^<(beans|!DOCTYPE)/.test(xml) ? xml : beans(xml) });
        return { name: key, root: made.dir, files: xml ? [made.at(`${key}.xml`)] : [], ...rest };
      });
      const outcomes = await expandOnJvm(requests, { classpath: openClasspath(roots), ...options });
      return Object.fromEntries(requests.map((request, index) => [request.name, outcomes[index]]));
    },
  };
}

/** The files and class of a handler for `<x:NAME/>`. Each body has `element`, `context`, `registry` and `add`. */
export function handler(tags, members = '') {
  const cases = Object.entries(tags).map(([name, body]) => `if (tag.equals("${name}")) { ${body} }`);
  const java = `public class Handler implements NamespaceHandler {
    ${members}
    BeanDefinitionRegistry registry;
    public void init() {}
    public BeanDefinitionHolder decorate(org.w3c.dom.Node node, BeanDefinitionHolder holder, ParserContext context) {
      return holder;
    }
    public BeanDefinition parse(org.w3c.dom.Element element, ParserContext context) {
      String tag = element.getLocalName();
      registry = context.getRegistry();
      try { ${cases.join('\n')} } catch (Exception error) { throw new IllegalStateException(error); }
      return null;
    }
    BeanDefinition add(String name, Object value) {
      BeanDefinition made = BeanDefinitionBuilder.genericBeanDefinition("shop.Thing").addPropertyValue("value", value)
          .getBeanDefinition();
      registry.registerBeanDefinition(name == null ? BeanDefinitionReaderUtils.generateBeanName(made, registry) : name, made);
      return made;
    }
  }`;
  const contexts = Object.fromEntries(
    Object.keys(tags).map((name) => [name, { xml: beans(`<x:${name}/>`, 'xmlns:x="urn:x"'), validate: false }]),
  );
  return { java, contexts, files: { 'classes/META-INF/spring.handlers': 'urn\\:x=shop.Handler' } };
}

export function modelOf(outcome) {
  if (outcome.status !== 'expanded') throw new Error(JSON.stringify(outcome.diagnostics, null, 2));
  return outcome.model;
}

export function errorOf(outcome) {
  if (outcome.status !== 'failed') throw new Error(`it expanded to\n${dumpOf(outcome)}`);
  return outcome.diagnostics[0];
}

export const dumpOf = (outcome) => writeDump(modelOf(outcome), {});

export const namesOf = (outcome) => modelOf(outcome).beans.map(({ name }) => name);

export const beanOf = (outcome, name) => modelOf(outcome).beans.find((bean) => bean.name === name);

export const propertyOf = (outcome, name, property = 'value') =>
  beanOf(outcome, name).definition.properties.find((each) => each.name === property)?.value;
