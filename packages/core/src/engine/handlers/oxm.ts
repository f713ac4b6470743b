import { defineHandler, list, simpleBean, singleBean } from '../handler-api/index.js';
import { hasJibx } from '../spring/oxm.js';

export default defineHandler({
  init: ({ spring }) =>
    hasJibx(spring)
      ? { parsers: { 'jibx-marshaller': simpleBean('org.springframework.oxm.jibx.JibxMarshaller') } }
      : {},
  parsers: {
    'jaxb2-marshaller': singleBean('org.springframework.oxm.jaxb.Jaxb2Marshaller', (marshaller, element) => {
      const classes = element.children('class-to-be-bound').map((child) => child.attribute('name'));
      marshaller.copy(element, 'context-path');
      if (classes.length > 0) marshaller.property('classesToBeBound', list(classes));
    }),
  },
});
