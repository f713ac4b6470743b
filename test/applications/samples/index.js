import { billing } from './billing.js';
import { bootFeed } from './boot-feed.js';
import { bootJob } from './boot-job.js';
import { bootJar, bootShop } from './boot-shop.js';
import { bootWar } from './boot-war.js';
import { brochure } from './brochure.js';
import { ledger } from './ledger.js';
import { library } from './library.js';
import { portal } from './portal.js';
import { shipping } from './shipping.js';
import { store } from './store.js';

/**
 * The applications, by name. Each has the Spring `lines` that it runs on, its `files(line)`, the `launch` that `start`
 * takes, and an `edit` that must fail the check with a report that names `bean`.
 * `lateBeans` names the beans that a library registers only while it creates beans. A Spring Boot application has its own
 * `jars(line)`, and is read from an executable jar if it is `packaged`.
 */
export const samples = {
  ledger,
  brochure,
  store,
  library,
  portal,
  shipping,
  billing,
  bootShop,
  bootJar,
  bootFeed,
  bootJob,
  bootWar,
};
