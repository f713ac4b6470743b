import { bootJob, bootShop } from './boot.js';
import { ledger } from './ledger.js';
import { addBeans, addClasses, breaks, replace, survives } from './seed.js';

const brochure = {
  'the root context scans the wrong package': breaks(
    '4.3',
    'missing-dependency',
    replace('applicationContext.xml', '"brochure"', '"brochures"'),
  ),
  "a root bean needs a bean of the servlet's context": breaks(
    '7.1',
    'missing-dependency',
    replace('brochure.Pages', 'class Pages {', 'class Pages { @Autowired site.Home home;'),
  ),
  "the servlet's context asks for a lazy root bean that is broken": breaks(
    '6.2',
    'missing-dependency',
    replace('brochure.Pages', 'public class Pages {', '@Lazy public class Pages { @Autowired java.time.Clock clock;'),
  ),
  "the root's configurer does not reach the servlet's context": breaks(
    '5.3',
    'bad-value',
    addBeans('applicationContext.xml', '<context:property-placeholder/>'),
    addBeans(
      'site-servlet.xml',
      `<bean class="org.springframework.web.servlet.view.InternalResourceViewResolver">
        <property name="order" value="\${order:1}"/></bean>`,
    ),
  ),
  'a controller takes the request and the servlet context': survives(
    '6.2',
    replace(
      'site.Home',
      'class Home {',
      'class Home { @Autowired jakarta.servlet.http.HttpServletRequest request; @Autowired jakarta.servlet.ServletContext context;',
    ),
  ),
  'both contexts scan the service': survives('4.2', replace('site-servlet.xml', '"site"', '"site,brochure"')),
};

const store = {
  'a mapper loses its annotation': breaks(
    '5.3',
    'missing-dependency',
    replace('store.mappers.Products', '@Mapper', ''),
  ),
  'a session bean loses its proxy': breaks(
    '6.2',
    'inactive-scope',
    replace('store.web.Cart', ', proxyMode = ScopedProxyMode.TARGET_CLASS', ''),
  ),
  'the data source is renamed': breaks(
    '4.3',
    'missing-bean',
    replace('data-context.xml', 'id="dataSource"', 'id="database"'),
  ),
  'a mapper that nothing uses loses its annotation': survives('7.0', replace('store.mappers.Reviews', '@Mapper', '')),
};

const library = {
  'the repositories are sought in the wrong package': breaks(
    '6.2',
    'missing-dependency',
    replace('business.xml', 'base-package="library.data"', 'base-package="library.dat"'),
  ),
  'an inner bean has no such constant': breaks(
    '5.3',
    'bad-value',
    replace('business.xml', 'VendorAdapter"/>', 'VendorAdapter"><property name="database" value="H3"/></bean>'),
  ),
  'a service takes the entity manager': survives(
    '7.1',
    replace('library.services.Desk', 'class Desk {', 'class Desk { @Autowired EntityManager manager;'),
  ),
};

const portal = {
  'a @Bean method is renamed': breaks(
    '6.2',
    'missing-bean',
    replace('portal.RootConfig', 'entityManagerFactory()', 'entities()'),
  ),
  'two scanned classes share a name': breaks(
    '5.3',
    'expansion-failed',
    addClasses({ 'portal.web.admin.Directory': '@Component public class Directory {}' }),
  ),
  'a controller takes a provider of what is no bean': survives(
    '7.0',
    replace(
      'portal.web.Directory',
      'Directory(portal',
      'Directory(org.springframework.beans.factory.ObjectProvider<java.time.Clock> clock, portal',
    ),
  ),
};

const shipping = {
  'an endpoint names no bean': breaks('5.3', 'missing-bean', replace('shipping.xml', 'ref="packer"', 'ref="packers"')),
  "a queue's capacity is a word": breaks(
    '6.2',
    'no-constructor',
    replace('shipping.xml', 'capacity="10"', 'capacity="ten"'),
  ),
  'a bean takes a channel that is only named': survives(
    '6.2',
    addBeans(
      'shipping.xml',
      '<bean class="java.util.concurrent.atomic.AtomicReference"><constructor-arg ref="accepted"/></bean>',
    ),
  ),
};

const billing = {
  'a step names no reader': breaks(
    '5.3',
    'missing-bean',
    replace('invoices.xml', 'reader="accounts"', 'reader="acounts"'),
  ),
  "a step's bean has no such setter, and no job runs": survives(
    '6.2',
    replace('invoices.xml', '</constructor-arg>', '</constructor-arg><property name="sise" value="1"/>'),
  ),
};

/** For each sample, its seeded edits by title. Each has the Spring `line` that it runs on unless another is asked for. */
export const seeds = { ledger, brochure, store, library, portal, shipping, billing, bootJob, bootShop };
