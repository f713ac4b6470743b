import { since } from './lines.js';

/** DefaultListableBeanFactory drops an alias when a definition is registered under that name. */
export const definitionReplacesAlias = since('6.2');

/** PlaceholderParser takes `\${` for the text `${`. */
export const placeholdersEscape = since('6.2');
