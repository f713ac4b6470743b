import fs from 'node:fs';
import { distPath } from '@spring-dump/core/util';
import { graphStyle } from '../graph/style.js';
import type { Transformer } from '../model/types.js';

/** The style and the scripts, which the build makes from `src/browser`. */
export const assets: Transformer = () => {
  const read = (name: string): string => fs.readFileSync(distPath(`site/${name}`), 'utf8');
  return [
    { path: 'assets/site.css', content: read('site.css') + graphStyle },
    { path: 'assets/site.js', content: read('site.js') },
    { path: 'assets/graphviz.js', content: read('graphviz.js') },
  ];
};
