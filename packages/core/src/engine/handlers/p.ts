import { camelCase, defineHandler, ref } from '../handler-api/index.js';

export default defineHandler({
  attributeDecorators: {
    '*': ({ name, value }, { bean }, context) => {
      // SimplePropertyNamespaceHandler looks for the name as written, so `p:a-ref` silently replaces a property `a`.
      if (bean.get(name)) {
        context.error(`the property '${name}' is set twice`, undefined, 'Keep either the <property> or the attribute.');
      }
      if (name.endsWith('-ref')) bean.property(camelCase(name.slice(0, -4)), ref(value));
      else bean.property(camelCase(name), value);
    },
  },
});
