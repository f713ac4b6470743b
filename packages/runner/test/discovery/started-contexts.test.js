// Each application is started in Tomcat, and the contexts that discovery finds must expand to the beans that it has there.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { beans, jars, project } from '../../../../test/support/project.js';
import { openClasspath } from '../../../core/src/classpath/open.js';
import { expandOnJvm } from '../../../jvm/src/expand.js';
import { discoverContexts } from '../../src/discovery/contexts.js';
import { discoverStartedContexts, furtherSources } from '../../src/discovery/started-contexts.js';
import {
  archive,
  classFiles,
  compile,
  initializer,
  listener,
  parameters,
  servlet,
  webInf,
  webSource,
  webXml,
} from './web-support.js';

const bean = (id) => `<bean id="${id}" class="java.lang.Object"/>`;
const withProfiles = (id) =>
  beans(
    bean(id) +
      ['default', 'jpa', 'jdbc'].map((each) => `<beans profile="${each}">${bean(`${id}-${each}`)}</beans>`).join(''),
  );
const contextFiles = {
  ...Object.fromEntries(
    ['applicationContext', 'api-servlet', 'a', 'b', 'ctx-dev', 'ctx-prod'].map((id) => [
      `${webInf}/${id}.xml`,
      withProfiles(id),
    ]),
  ),
  [`${webInf}/imports.xml`]: beans('<import resource="ctx-${env:dev}.xml"/>'),
};
const shared = (values) => parameters('context-param', values);
const envEntry = (name, value) =>
  `<env-entry><env-entry-name>${name}</env-entry-name><env-entry-type>java.lang.String</env-entry-type>
  <env-entry-value>${value}</env-entry-value></env-entry>`;
const xmlContext = (name, location) =>
  `XmlWebApplicationContext ${name} = new XmlWebApplicationContext(); ${location ? `${name}.setConfigLocation("${location}");` : ''}`;
const fragment = (name, body) => `<web-fragment><name>${name}</name>${body}</web-fragment>`;
const addsApi = initializer('Api', 'container.addServlet("api", DispatcherServlet.class);');
const rootFragment = fragment(
  'base',
  listener + shared({ contextConfigLocation: '/WEB-INF/a.xml' }) + servlet('b', { namespace: 'b' }),
);

/** `own` is Java in the application's classes. `library` and `fragment` are in a jar. `sources` are kinds of cause. */
const applications = {
  'a dispatcher initializer with XML and a default profile': {
    sources: ['initializer'],
    own: `class Init extends AbstractDispatcherServletInitializer {
      protected WebApplicationContext createRootApplicationContext() {
        ${xmlContext('root', '/WEB-INF/a.xml, /WEB-INF/ctx-*.xml')} root.getEnvironment().setDefaultProfiles("jpa"); return root; }
      protected WebApplicationContext createServletApplicationContext() { ${xmlContext('web')} return web; }
      protected String getServletName() { return "api"; }
      protected String[] getServletMappings() { return new String[] {"/"}; } }`,
  },
  "configuration classes, with the root from Security's initializer": {
    sources: ['initializer', 'initializer'],
    own: `class Guard extends org.springframework.security.web.context.AbstractSecurityWebApplicationInitializer {
        Guard() { super(common.Root.class); } }
      class Init extends AbstractAnnotationConfigDispatcherServletInitializer {
        protected Class<?>[] getRootConfigClasses() { return null; }
        protected Class<?>[] getServletConfigClasses() { return new Class<?>[] {common.parts.Part.class}; }
        protected String[] getServletMappings() { return new String[] {"/"}; } }`,
  },
  'ordered initializers with packages and parameters, beside web.xml': {
    sources: ['initializer', 'initializer'],
    files: webXml(shared({ env: 'prod' }), servlet('api')),
    own: `${initializer(
      'Late',
      `container.setInitParameter("spring.profiles.active", "jpa"); container.addServlet("api", new DispatcherServlet());
        container.getServletRegistration("api").setInitParameter("contextConfigLocation", "/WEB-INF/imports.xml");
        ServletRegistration.Dynamic scan = container.addServlet("scan", DispatcherServlet.class.getName());
        scan.setInitParameter("contextClass", AnnotationConfigWebApplicationContext.class.getName());
        scan.setInitParameter("contextConfigLocation", "common.parts");`,
    )}
      @org.springframework.core.annotation.Order(1) ${initializer(
        'Prior',
        `container.setInitParameter("spring.profiles.active", "jdbc");
        container.setInitParameter("contextConfigLocation", "<NONE>"); container.getSessionCookieConfig().setHttpOnly(true);
        AnnotationConfigWebApplicationContext root = new AnnotationConfigWebApplicationContext();
        root.scan("common"); container.addListener(new ContextLoaderListener(root));`,
      )}`,
  },
  'a context that the initializer refreshes, and one with a property source': {
    sources: ['initializer'],
    own: initializer(
      'Init',
      `${xmlContext('root', '/WEB-INF/imports.xml')} root.getEnvironment().setActiveProfiles("jpa");
      root.getEnvironment().getPropertySources().addLast(new MapPropertySource("mine", java.util.Collections.singletonMap("env", "prod")));
      container.addListener(new ContextLoaderListener(root));
      ${xmlContext('api', '/WEB-INF/b.xml')} api.setServletContext(container); api.refresh();
      container.addServlet("api", new DispatcherServlet(api));
      DispatcherServlet other = new DispatcherServlet(); other.setContextConfigLocation("/WEB-INF/imports.xml");
      container.addServlet("other", other);`,
    ),
  },
  'a fragment and an initializer in a library, and an annotated servlet': {
    sources: ['annotation', 'fragment', 'initializer'],
    files: webXml(shared({ contextConfigLocation: '/WEB-INF/ctx-dev.xml' })),
    own: `@WebServlet(name = "noted", value = "/n", initParams = @WebInitParam(name = "namespace", value = "a"))
      public class Own extends DispatcherServlet {}`,
    library: addsApi,
    fragment: rootFragment,
  },
  'metadata-complete, which drops fragments and keeps initializers': {
    sources: ['initializer'],
    files: { [`${webInf}/web.xml`]: `<web-app metadata-complete="true">${listener}</web-app>` },
    library: addsApi,
    fragment: rootFragment,
  },
  "an absolute ordering without Spring's jar": {
    sources: ['fragment'],
    files: webXml('<absolute-ordering><name>base</name></absolute-ordering>'),
    own: addsApi,
    fragment: rootFragment,
  },
  'an absolute ordering without the library': {
    sources: [],
    files: webXml('<absolute-ordering><name>spring_web</name></absolute-ordering>', listener),
    library: addsApi,
    fragment: rootFragment,
  },
  'placeholders in locations, which see no parameter': {
    sources: [],
    files: webXml(
      shared({ env: 'prod', contextConfigLocation: '/WEB-INF/ctx-${env:dev}.xml' }),
      listener,
      servlet('api', { own: 'b', contextConfigLocation: '/WEB-INF/ctx-${env:dev}.xml /WEB-INF/${own:a}.xml' }),
      servlet('late', { contextConfigLocation: '/WEB-INF/imports.xml' }),
    ),
  },
  'entities and env-entries': {
    sources: [],
    files: {
      [`${webInf}/parts/servlets.ent`]: `<?xml version="1.0" encoding="UTF-8"?>\n${servlet('api', { contextConfigLocation: '&file;' })}`,
      [`${webInf}/web.xml`]: `<!DOCTYPE web-app [ <!-- it's <!ENTITY dir "x"> --> <!ENTITY dir "/WEB-INF">
        <!ENTITY file "&dir;/imports.xml"> <!ENTITY servlets SYSTEM "parts/servlets.ent"> <!ENTITY listener "${listener}"> ]>
        <web-app>${shared({ contextConfigLocation: '&dir;/ctx-${env:dev}.xml' })} &listener; &servlets;
        ${envEntry('env', 'prod')} ${envEntry('spring.profiles.active', 'jdbc')}</web-app>`,
    },
  },
};

const annotations = 'import org.springframework.context.annotation.*;';
const common = {
  'common/Root.java': `package common; ${annotations} @Configuration public class Root { 
    @Bean jakarta.servlet.Filter springSecurityFilterChain() { return (request, response, chain) -> {}; } }`,
  'common/Part.java': `package common.parts; ${annotations} @Configuration public class Part { @Bean Object wheel() { return 1; } }`,
  'common/Stores.java': `package common.parts; ${annotations} import org.springframework.stereotype.*;
    @Service @Profile("jdbc") class JdbcStore {} @Service @Profile("jpa") class JpaStore {} class Plain {}`,
};

const top = project({ teardown: (cleanup) => test.after.always(cleanup) });
const all = jars('web-tomcat');
const tomcat = all.filter((jar) => path.basename(jar).startsWith('tomcat'));
const cases = Object.entries(applications).map(([title, application], index) => ({
  title,
  id: index + 1,
  ...application,
}));

/** Writes a project, and the war that it would be built into. */
function layOut({ id, files, own = '', fragment: descriptor }, compiled) {
  const libraries = all.filter(
    (jar) => !tomcat.includes(jar) && (own.includes('security') || !jar.includes('security')),
  );
  const war = `${id}/src/main/webapp`;
  const library = {
    ...classFiles(compiled, `library${id}`),
    ...(descriptor && { 'META-INF/web-fragment.xml': descriptor }),
  };
  const inProject = { ...contextFiles, ...files, [`${webInf}/lib/base-1.0.jar`]: archive({ README: '', ...library }) };
  top.write(Object.fromEntries(Object.entries(inProject).map(([name, content]) => [`${id}/${name}`, content])));
  for (const name of [`own${id}`, 'common', 'common/parts'])
    top.write(classFiles(compiled, name, `${war}/WEB-INF/classes/`));
  for (const jar of libraries) fs.copyFileSync(jar, top.at(`${war}/WEB-INF/lib/${path.basename(jar)}`));
  const entries = [
    top.at(`${war}/WEB-INF/classes`),
    top.at(`${war}/WEB-INF/lib/base-1.0.jar`),
    ...libraries,
    ...tomcat,
  ];
  return { root: top.at(String(id)), resourceFolders: [], classpath: openClasspath(entries) };
}

function requestsOf({ id, place, found }) {
  const request = (name) => {
    const { files, parent, ...rest } = found.contexts[name];
    const located = files.map((file) => `file:${path.join(place.root, file)}`);
    return { ...rest, id, name, root: place.root, files: located, parent: parent && request(parent) };
  };
  return Object.keys(found.contexts).map(request);
}

let started;
let expanded;

test.before(async () => {
  const sources = cases.flatMap(({ id, own, library }) => [
    [`${id}/Own.java`, webSource(`own${id}`, own ?? '')],
    [`${id}/Library.java`, webSource(`library${id}`, library ?? '')],
  ]);
  const compiled = await compile(top, { ...common, ...Object.fromEntries(sources) }, all);
  for (const each of cases) each.place = layOut(each, compiled);
  const judge = [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    tomcat.join(path.delimiter),
    path.join(import.meta.dirname, 'TomcatStart.java'),
  ];
  const wars = cases.map(({ id }) => top.at(`${id}/src/main/webapp`));
  started = (await execa('java', [...judge, top.at('tomcat'), ...wars], { lines: true })).stdout;

  for (const each of cases) each.found = await discoverStartedContexts(each.place, { network: false });
  const requests = cases.flatMap(requestsOf);
  const outcomes = await expandOnJvm(requests, { classpath: openClasspath([compiled, ...all]) });
  expanded = outcomes.map(({ model, diagnostics }, index) => {
    const names = model?.beans.map(({ name }) => name).sort() ?? diagnostics.map(({ message }) => message);
    return [requests[index].id, requests[index].name, ...names].join(' ');
  });
});

for (const each of cases) {
  test(`as in Tomcat: ${each.title}`, (t) => {
    const linesIn = (lines) => lines.filter((line) => line.startsWith(`${each.id} `)).sort();
    t.not(linesIn(started).length, 0);
    t.deepEqual(linesIn(expanded), linesIn(started));
    const { gaps, ...discovery } = each.found;
    t.deepEqual(gaps, []);
    t.deepEqual(
      furtherSources(each.place)
        .map(({ cause }) => cause.split(':')[0])
        .sort(),
      each.sources,
    );
    if (each.sources.length === 0) t.deepEqual(discovery, discoverContexts(each.place));
  });
}
