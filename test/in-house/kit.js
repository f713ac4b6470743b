// The port of KitHandler.java.
import { bean, defineHandler, simpleBean, singleBean } from '../../packages/core/src/engine/handler-api/index.js';

const part = (options) => singleBean('kit.Part', undefined, options);
const postProcess = (holder) => holder.bean.property('announcedAs', holder.name);

export default defineHandler({
  parsers: {
    plain: part(),
    generated: part({ id: 'generated' }),
    fallback: part({ id: 'fallback' }),
    keyed: part({ resolveId: (element) => `kit.${element.attribute('name')}`, aliases: false }),
    once: part({
      register(holder, { registry }) {
        if (!registry.has(holder.name)) registry.register(holder.name, holder.bean, holder.aliases);
      },
    }),
    announced: part({ postProcess }),
    quiet: part({ postProcess, events: false }),
    simple: simpleBean('kit.Simple'),
    sized: singleBean('kit.Part', (built, element, context) => {
      if (element.attribute('size').startsWith('-')) context.error('the size is negative');
      built.args(Number(element.attribute('size')));
    }),
    standard: singleBean('kit.Part', (built, element, { standard }) => {
      standard.attributes(element, built);
      standard.constructorArgs(element, built);
      standard.properties(element, built);
      standard.qualifiers(element, built);
    }),
    group(element, { composite, standard, registry }) {
      for (const child of element.children()) {
        composite(child, () => {
          const holder = standard.decorate(child, standard.bean(child));
          registry.register(holder.name, holder.bean, holder.aliases);
        });
      }
    },
  },
  init: () => ({
    decorators: {
      wrap(_, holder, { registry }) {
        registry.register(`${holder.name}.target`, holder.bean);
        return bean('kit.Wrapper').ref('target', `${holder.name}.target`);
      },
      note() {},
    },
    attributeDecorators: {
      tier({ value }, holder) {
        holder.bean.property('tier', value);
      },
    },
  }),
});
