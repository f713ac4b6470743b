export type { BeanDecorator, Environment, NamespaceHandler } from './handler-api/types.js';
export { builtInHandlers } from './handlers/built-in.js';
export { createEnvironment, type EnvironmentSettings, profilesOf } from './reader/environment.js';
export { Profiles } from './reader/profiles.js';
export { BeanRegistry } from './reader/registry.js';
export { isStandard } from './reader/run.js';
export { chooseSpring } from './reader/version.js';
export { type Annotation, type ClassFile, classOfDescriptor, type Member, readClassFile } from './scan/class-file.js';
export { classesOf, mayBeInJdk } from './scan/classes.js';
