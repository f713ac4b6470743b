import { changeKinds } from '@spring-dump/core/compare';
import { styles } from '@spring-dump/core/dump';
import * as v from 'valibot';
import { engines, owners, stages } from './choices.js';
import { docSchema } from './doc-schema.js';
import { doctorSchema } from './doctor-schema.js';
import { about, flag, keys, level, oneOf, table, text, texts } from './schema-parts.js';

const beanGlob = about(text, 'A glob on the name of the bean.');
const classGlob = about(text, 'A glob on the class of the bean.');

const rule = keys({
  context: about(text, 'A glob on the name of the context.'),
  bean: beanGlob,
  class: classGlob,
  property: about(text, 'A glob on the path of the change, or on a property or argument name along it.'),
  role: about(oneOf(['application', 'support', 'infrastructure']), 'The role of the bean.'),
  tag: about(text, 'A glob on the tag that made the bean, such as "tx:*".'),
  from: about(oneOf(owners), 'Whether the project declares the bean, or a library makes it.'),
  change: about(oneOf(changeKinds), 'The kind of change.'),
  level,
  reason: about(text, 'Why the rule is there. Reports show it.'),
});

const exclusion = v.union(
  [text, keys({ bean: beanGlob, class: classGlob })],
  'must be a glob, or have "bean" or "class"',
);

const mask = v.union(
  [text, keys({ bean: beanGlob, class: classGlob, property: about(text, 'A glob on a property, argument or key.') })],
  'must be a glob on a property, or have "bean", "class" or "property"',
);

const incomplete = keys({
  level: about(oneOf(['warn', 'fail']), 'With "fail", check and doctor fail. The default is "warn".'),
  dismiss: about(table(text), 'For a glob on a cause, such as "profile:test": why the snapshots may lack it.'),
});

/** What a context can set for itself, and the config for all contexts. */
const shared = {
  engine: about(oneOf(engines), 'Which engine expands the beans. The default is "auto".'),
  profiles: about(texts, 'The active profiles.'),
  properties: about(
    table(v.union([v.string(), v.number(), v.boolean()], 'must be text, a number or a boolean')),
    'Values for the placeholders that Spring resolves while it parses.',
  ),
  validate: about(flag, 'Whether a file must be valid against its schema. The default is true.'),
  stage: about(
    oneOf(stages),
    '"processed" also runs the post-processors, and "wired" adds injections and advice. Listed files are "parsed" by default.',
  ),
  placeholders: about(oneOf(['keep', 'resolve']), 'Whether the processed stage resolves placeholders.'),
  skipProcessors: about(texts, 'Globs on the names and classes of post-processors that are not run.'),
  network: about(flag, "Whether the project's code may connect. By default it may not in a stage chosen for it."),
  order: about(oneOf(['name', 'registration']), 'How beans are ordered. With "registration", a move is a change.'),
  hideInfrastructure: about(flag, 'Leaves out the beans whose role is infrastructure.'),
  exclude: about(v.array(exclusion, 'must be a list'), 'Beans to leave out, by a glob on their name or class.'),
  mask: about(v.array(mask, 'must be a list'), 'Values to hide.'),
};

const context = keys({
  files: about(texts, 'Paths, globs, and classpath: or classpath*: locations, in the order in which they are read.'),
  classes: about(texts, '@Configuration classes.'),
  application: about(text, 'The main class of a Spring Boot application, in place of files and classes.'),
  parent: about(text, 'The name of the parent context.'),
  ...shared,
});

/** The one definition of the config: its type, its validation and its JSON schema all come from here. */
export const configSchema = keys({
  $schema: about(text, 'The JSON schema of this file, for editors.'),
  classpath: about(
    v.union([text, texts], 'must be a list of paths'),
    'Folders, jars, wars and globs; or one string as java takes it, or "@file".',
  ),
  snapshots: about(text, 'The folder of the snapshots. The default is "spring-dump".'),
  contexts: about(table(context), 'The contexts by name. Without this key they are discovered.'),
  rules: about(v.array(rule, 'must be a list'), 'The level of each change. The last rule that matches decides.'),
  handlers: about(
    table(v.union([text, table(text)], 'must be the path of a module, or map elements to templates')),
    'For a namespace URI: a handler module, or a Liquid template for each element.',
  ),
  doc: about(docSchema, 'What the doc command leaves out, colours, merges and links.'),
  doctor: about(doctorSchema, "The level of each of doctor's findings."),
  incomplete: about(incomplete, 'What happens where the application has beans or contexts that the snapshots lack.'),
  style: about(oneOf(styles), 'How dumps are written. The default is "plain".'),
  discovered: about(text, 'What init found, as a digest. The contexts are refused once the project declares others.'),
  keepUnexpanded: about(flag, 'Lets dump and check run with no classpath, keeping unknown tags as written.'),
  spring: about(text, 'The Spring version to assume when there is no classpath, such as "6.2".'),
  java: about(text, 'The java executable of the JVM engine.'),
  jvmArgs: about(texts, 'Further arguments for that JVM, such as "-Xmx2g".'),
  timeout: about(
    v.pipe(v.number('must be a number'), v.gtValue(0, 'must be more than 0')),
    "The seconds that the JVM engine, or the config's handlers, may take for one context.",
  ),
  ...shared,
});

export type Config = v.InferInput<typeof configSchema>;
export type ContextConfig = v.InferInput<typeof context>;
export type Rule = v.InferInput<typeof rule>;
