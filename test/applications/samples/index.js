import { billing } from './billing.js';
import { brochure } from './brochure.js';
import { ledger } from './ledger.js';
import { library } from './library.js';
import { portal } from './portal.js';
import { shipping } from './shipping.js';
import { store } from './store.js';

/**
 * The applications, by name. Each has the Spring `lines` that it runs on, its `files(line)`, the `launch` that `start`
 * takes, and an `edit` that must fail the check with a report that names `bean`.
 * `lateBeans` names the beans that a library registers only while it creates beans.
 */
export const samples = { ledger, brochure, store, library, portal, shipping, billing };
