import { camelCase, defineHandler, parseInteger, ref, trim } from '../handler-api/index.js';

const remedy = 'Keep either the <constructor-arg> or the attribute.';

export default defineHandler({
  attributeDecorators: {
    '*': (attribute, { bean }, context) => {
      const isRef = attribute.name.endsWith('-ref');
      const key = isRef ? attribute.name.slice(0, -4) : attribute.name;
      const value = isRef ? ref(trim(attribute.value)) : trim(attribute.value);
      const args = bean.definition.constructorArgs;
      if (key === '_') {
        bean.arg(value);
      } else if (key.startsWith('_')) {
        const index = parseInteger(key.slice(1)) ?? -1;
        if (index < 0) context.error(`'${attribute.qualifiedName}' does not give an index of 0 or more`);
        if (args.some((arg) => arg.index === index)) context.error(`argument ${index} is set twice`, undefined, remedy);
        bean.arg(value, { index });
      } else {
        const name = camelCase(key);
        if (args.some((arg) => arg.name === name)) context.error(`argument '${name}' is set twice`, undefined, remedy);
        bean.arg(value, { name });
      }
    },
  },
});
