import type { Classpath } from '@spring-dump/core/classpath';
import { parameterNames } from '@spring-dump/core/engine';
import { type Definition, type Model, walkValues } from '@spring-dump/core/model';
import { isSecretName } from '@spring-dump/core/util';
import { definitionsOf, type SecretParameter } from './named-text.js';

/** Tells which arguments are secrets though they have no name: by the class file, or by a name in any of the models. */
export function secretParameters(models: Model[], classpath?: Classpath): SecretParameter {
  const names = new Map<string, string | undefined>();
  const keyOf = ({ class: type, factoryMethod, constructorArgs: args }: Definition, position: number): string =>
    `${type} ${factoryMethod} ${args.length} ${args[position]?.index ?? position}`;
  const learn = (definition: Definition): void => {
    for (const [position, { name }] of definition.constructorArgs.entries())
      if (name && isSecretName(name)) names.set(keyOf(definition, position), name);
  };
  // An argument that gains or loses its name must be hidden on both sides of a comparison.
  for (const { definition } of models.length > 1 ? models.flatMap(definitionsOf) : []) {
    learn(definition);
    walkValues(definition, (value) => value.kind === 'bean' && learn(value.definition));
  }
  return (definition, position) => {
    const { name, index = position, value } = definition.constructorArgs[position] ?? {};
    if (name !== undefined || value?.kind === 'ref' || !definition.class) return undefined;
    if (!classpath && names.size === 0) return undefined;
    const key = keyOf(definition, position);
    if (!names.has(key)) names.set(key, nameInClass(definition.class, definition, index, classpath));
    return names.get(key);
  };
}

function nameInClass(
  type: string,
  { factoryMethod = '<init>', constructorArgs: { length } }: Definition,
  index: number,
  classpath?: Classpath,
): string | undefined {
  const file = classpath?.find(`${type.replaceAll('.', '/')}.class`);
  const overloads = file ? parameterNames(file.read(), factoryMethod) : [];
  return overloads
    .filter((names) => names.length === length)
    .map((names) => names[index])
    .find((name) => name !== undefined && isSecretName(name));
}
