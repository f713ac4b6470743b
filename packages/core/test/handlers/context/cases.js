const scan = (packages, attributes = '', children = '') =>
  `<context:component-scan base-package="${packages}" ${attributes}>${children}</context:component-scan>`;
const filter = (kind) => (type, expression) => `<context:${kind}-filter type="${type}" expression="${expression}"/>`;
const [include, exclude] = ['include', 'exclude'].map(filter);
const only = (...filters) => scan('filters', 'use-default-filters="false" annotation-config="false"', filters.join(''));
const nested = (tag) => `<bean id="outer" class="a.B" scope="prototype"><property name="p">${tag}</property></bean>`;
const defaults =
  'default-lazy-init="true" default-autowire="byType" default-init-method="up" default-destroy-method="down"';
const loading = 'location="a.properties, ${dir}/b,${none}" properties-ref="p" file-encoding="UTF-8" order="+07"';
const flags = 'ignore-resource-not-found="true" ignore-unresolvable="1" local-override="true"';

/** The tags whose beans depend on which classes are present. */
export const sensing = {
  'annotation-config': '<context:annotation-config/><context:annotation-config/>',
  'weaver by default': '<context:load-time-weaver/>',
  'mbean defaults': '<context:mbean-export/><context:mbean-server/>',
  'mbean attributes': `<context:mbean-export default-domain="d" server="s" registration="replaceExisting"/>
    <context:mbean-server id="s" agent-id="a"/>`,
  'standard annotations': scan('standard'),
};

/** Contexts that both engines expand: a body, or `{ body, attributes }` with more of the request. */
export const expanded = {
  ...sensing,
  placeholders: {
    body: `<context:property-placeholder/><context:property-override/><context:property-override ${loading} ${flags}/>
      <context:property-placeholder ${loading} ${flags} value-separator="" trim-values="true" null-value=""/>
      <context:property-placeholder system-properties-mode="NEVER" location=" " ignore-unresolvable="true"/>`,
    attributes: defaults,
    properties: { dir: 'x,y' },
  },
  'own processor': `<bean id="org.springframework.context.event.internalEventListenerFactory" class="a.B"/>
    <context:annotation-config/>`,
  weavers: {
    body: `<context:load-time-weaver aspectj-weaving="on" weaver-class="a.Weaver"/><context:spring-configured/>
      <context:load-time-weaver aspectj-weaving="on"/>`,
    attributes: defaults,
  },
  'weaver off':
    '<context:load-time-weaver aspectj-weaving="off"/><context:mbean-export registration="ignoreExisting"/>',
  'spring-configured': '<context:spring-configured/><context:spring-configured/>',
  'nested placeholder': nested('<context:property-placeholder location="a"/>'),
  'nested server': nested('<context:mbean-server id="x"/>'),
  'nested weaver': nested('<context:load-time-weaver aspectj-weaving="on"/>'),
  ...Object.fromEntries(['plain', 'meta', 'common', 'scopes', 'profiles'].map((name) => [name, scan(name)])),
  'document defaults': { body: scan('common'), attributes: `${defaults} default-autowire-candidates="a,*b*, c,e*"` },
  'defaults on proxies': { body: scan('scopes'), attributes: `${defaults} default-autowire-candidates="f,h"` },
  'empty defaults': {
    body: scan('clash.one'),
    attributes: 'default-init-method="" default-destroy-method=" " default-autowire-candidates=""',
  },
  'interface proxies': scan('scopes', 'scoped-proxy="interfaces"'),
  'class proxies': scan('scopes', 'scoped-proxy="targetClass"'),
  'scanned twice': scan('scopes scopes') + scan('scopes', 'scoped-proxy="targetClass"'),
  'one profile': { body: scan('profiles'), profiles: ['dev'] },
  'two profiles': { body: scan('profiles'), profiles: ['dev', 'cloud'] },
  'package list': { body: scan('${a};&#9;clash/one,absent'), properties: { a: 'plain.sub' } },
  'package wildcards': scan('plain.*') + scan('clash.**.on?'),
  'resource pattern': scan('plain', 'resource-pattern="?.class" annotation-config="false"'),
  'declared before': `<bean id="same" class="a.B"/>${scan('clash')}`,
  'declared after': `${scan('clash.one')}<bean id="same" class="a.B"/>${scan('clash.two')}`,
  'declared proxy': `<bean id="e" class="a.B"><aop:scoped-proxy/></bean>${scan('scopes')}`,
  'name of an alias': `<bean id="x" name="same" class="a.B"/>${scan('clash.one')}`,
  'in a jar and a folder': scan('twice'),
  'annotation filter': only(include('annotation', 'filters.Mark')),
  'inherited filter': only(include('annotation', 'filters.Passed')),
  'assignable filter': only(include('assignable', 'filters.Api'), include('assignable', 'filters.D')),
  'nested type filter': only(include('assignable', 'filters.Api.Part')),
  'absent filter': only(include('assignable', 'gone.Base'), include('annotation', 'filters.A')),
  'regex filters': only(
    include('regex', '.*\\.[A-C]|.*Stub\\w+\\d{1,2}$'),
    include('regex', 'D'),
    exclude('regex', '(?!.*A).*\\.[^B]'),
  ),
  exclusions: {
    body: scan(
      'filters',
      '',
      include('assignable', '${type}') + exclude('annotation', 'org.springframework.stereotype.Service'),
    ),
    properties: { type: 'filters.H' },
  },
  'excluded condition': scan('conditional', '', exclude('annotation', 'conditional.Off')),
};

/** An index that leaves out most classes, and lists some that are no components. */
export const componentIndex = [
  ...'plain.B plain.A plain.Unmarked plain.Abstract plain.sub.Below clash.one.Same filters.I filters.J'
    .split(' ')
    .map((name) => `${name}=org.springframework.stereotype.Component`),
  'standard.A=javax.inject.Named',
  'standard.C=jakarta.inject.Named',
  'standard.F=other.Kind,jakarta.annotation.ManagedBean',
  'filters.B=filters.Mark',
].join('\n');

/** Contexts to expand beside that index. */
export const indexed = {
  plain: scan('plain'),
  standard: scan('standard'),
  'start of a package name': scan('clash.on'),
  wildcards: scan('plain.*') + scan('clash.**.on?'),
  'resource pattern': scan('plain', 'resource-pattern="B.class"'),
  exclusion: scan('filters', '', exclude('annotation', 'org.springframework.stereotype.Service')),
  'filter that is not indexed': only(include('annotation', 'filters.Mark')),
  'indexed filter': only(include('annotation', 'jakarta.inject.Named')).replace('filters"', 'standard"'),
};

/** Contexts that both engines refuse. */
export const refused = {
  'same name': scan('clash'),
  'same name in two scans': scan('clash.one') + scan('clash.two'),
  'two names': scan('twonames'),
  'bad profile': scan('badprofile'),
  'no package': scan(' , '),
  'unresolved package': scan('${none}'),
  'nested scan': nested(scan('clash.one')),
  'bad order': '<context:property-placeholder order="first"/>',
  'blank reference': '<context:property-override properties-ref=" "/>',
  'bad proxy mode': { body: scan('plain', 'scoped-proxy="yes"'), validate: false },
};

/** Contexts that the engines expand on some lines and refuse on others. */
export const either = {
  'name and @Named': scan('nameandnamed'),
};

/** Contexts that are left to the JVM engine, with the reason. */
export const declined = [
  [scan('conditional'), /the condition conditional\.Never/],
  [scan('convention'), /without an @AliasFor/],
  [scan('mirrors'), /different values for the aliases/],
  [scan('badalias'), /not well formed/],
  [scan('missingclass'), /gone\.Base, which may not load/],
  [scan('exposed'), /@Proxyable/],
  [scan('future'), /compiled for Java 40/],
  [scan('broken'), /cut short/],
  [scan('plain.'), /depends on the class loader/],
  [scan('plain', 'name-generator="a.B"'), /name-generator/],
  [scan('plain', 'scope-resolver="a.B"'), /scope-resolver/],
  [only(include('custom', 'a.B')), /type custom/],
  [only(include('aspectj', 'filters..*')), /type aspectj/],
  [only(include('assignable', 'java.util.List')), /knowing the filter/],
  [only(include('assignable', 'filters.L')), /knowing the filter/],
  [only(include('regex', '(?i).*a')), /regular expression/],
];
