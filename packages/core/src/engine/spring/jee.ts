import { before } from './lines.js';

/** Later, the session bean tags are plain JNDI look-ups. */
export const hasEjbProxies = before('6.2');
