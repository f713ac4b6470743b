import * as v from 'valibot';
import { about, keys, table, text } from './schema-parts.js';

const colour = v.pipe(
  text,
  v.regex(/^(#[\dA-Fa-f]{3}|#[\dA-Fa-f]{6}|[A-Za-z]+)$/, 'must be a colour such as "#4a90d9" or "orange"'),
);

const address = v.pipe(
  text,
  v.regex(/^(https?:\/\/|file:\/\/|[^:]*$)/, 'must be an http, https or file address, or a path from the site'),
);

const exclusion = v.union(
  [
    text,
    v.pipe(
      keys({
        bean: about(text, 'A glob on the name of the bean.'),
        class: about(text, 'A glob on the class of the bean.'),
      }),
      v.minEntries(1, 'must have "bean" or "class"'),
    ),
  ],
  'must be a glob, or have "bean" or "class"',
);

export const docSchema = keys({
  title: about(text, "The site's title. The default is the name of the project's folder."),
  exclude: about(
    v.array(exclusion, 'must be a list'),
    'Beans to leave out of the site and its graphs, but not of snapshots.',
  ),
  colours: about(table(colour), 'For a glob on the name or class of a bean: its colour. The last match decides.'),
  mergeProxies: about(table(text), 'For a glob on the name or class of a proxy: the property that holds its target.'),
  javadoc: about(table(address), 'For a package: the address of its Javadoc.'),
});
