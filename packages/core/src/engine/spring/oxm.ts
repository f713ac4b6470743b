import { before } from './lines.js';

export const hasJibx = before('6.2');
