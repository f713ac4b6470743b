// Sample contexts for other projects' namespaces. In each, any one of `items` can be left out.
import { beans } from '../support/project.js';

const spring = (path, file) => {
  const uri = `http://www.springframework.org/schema/${path}`;
  return [uri, `${uri}/${file}.xsd`];
};

const namespaces = {
  int: spring('integration', 'spring-integration'),
  rabbit: spring('rabbit', 'spring-rabbit'),
  jpa: spring('data/jpa', 'spring-jpa'),
  flow: spring('webflow-config', 'spring-webflow-config'),
  sws: spring('web-services', 'web-services'),
  camel: ['http://camel.apache.org/schema/spring', 'http://camel.apache.org/schema/spring/camel-spring.xsd'],
  jaxws: ['http://cxf.apache.org/jaxws', 'http://cxf.apache.org/schemas/jaxws.xsd'],
  dubbo: ['http://dubbo.apache.org/schema/dubbo', 'http://dubbo.apache.org/schema/dubbo/dubbo.xsd'],
  mybatis: ['http://mybatis.org/schema/mybatis-spring', 'http://mybatis.org/schema/mybatis-spring.xsd'],
};

/** As `beans`, with the namespaces of these libraries too. */
export function contextOf(body) {
  const used = Object.entries(namespaces).filter(([prefix]) => body.includes(`<${prefix}:`));
  const declared = used.map(([prefix, [uri]]) => `xmlns:${prefix}="${uri}"`).join(' ');
  return beans(body, declared).replace('schemaLocation="', `$&${used.flatMap(([, pair]) => pair).join(' ')} `);
}

const authentication = `<security:authentication-manager>
<security:authentication-provider user-service-ref="users"/></security:authentication-manager>`;

/** A repository for Spring Data to find in the package of this word. */
export const repositoryIn = (word) =>
  `package ${word}; interface ${word}Store extends org.springframework.data.repository.Repository<String, Long> {}`;

/** Each item holds the word that it is given. All of the samples can be read as one context. */
export const samples = {
  'Spring Security: rules': {
    around: (items) =>
      `<security:http pattern="/rules/**">\n${items}\n<security:http-basic/></security:http>${authentication}`,
    item: (word) => `<security:intercept-url pattern="/${word}/**" access="hasRole('${word}')"/>`,
  },
  'Spring Security: filter chains': {
    item: (word) =>
      `<security:http pattern="/${word}/**"><security:intercept-url pattern="/**" access="hasRole('${word}')"/><security:form-login login-page="/${word}/in"/></security:http>`,
  },
  'Spring Security: users': {
    around: (items) => `<security:user-service id="users">\n${items}\n</security:user-service>`,
    item: (word) => `<security:user name="${word}" password="\${${word}}" authorities="ROLE_USER"/>`,
  },
  'Spring Integration: endpoints': {
    item: (word) => `<int:transformer input-channel="${word}" output-channel="out" expression="payload.${word}"/>`,
  },
  'Spring Integration: chains': {
    item: (word) =>
      `<int:chain input-channel="${word}"><int:filter expression="payload.${word}"/><int:service-activator ref="${word}Service"/></int:chain>`,
  },
  'Spring Integration: steps of a chain': {
    around: (items) => `<int:chain id="orders" input-channel="in">\n${items}\n</int:chain>`,
    item: (word) => `<int:transformer expression="payload.${word}"/>`,
  },
  'Spring Integration: adapters': {
    item: (word) =>
      `<int:inbound-channel-adapter channel="${word}" expression="'${word}'"><int:poller fixed-rate="5"/></int:inbound-channel-adapter>`,
  },
  'Spring Batch: jobs': {
    item: (word) =>
      `<batch:job id="${word}"><batch:step id="${word}Step"><batch:tasklet ref="work"/><batch:end on="DONE"/><batch:fail on="*"/></batch:step></batch:job>`,
  },
  'Spring AMQP: queues': { item: (word) => `<rabbit:queue name="${word}"/>` },
  'Spring AMQP: bindings': {
    around: (items) =>
      `<rabbit:topic-exchange name="topics"><rabbit:bindings>\n${items}\n</rabbit:bindings></rabbit:topic-exchange>`,
    item: (word) => `<rabbit:binding queue="${word}" pattern="${word}.*"/>`,
  },
  'Spring AMQP: listeners': {
    around: (items) => `<rabbit:listener-container>\n${items}\n</rabbit:listener-container>`,
    item: (word) => `<rabbit:listener queue-names="${word}" ref="${word}Service"/>`,
  },
  'Spring Data JPA: repositories': { item: (word) => `<jpa:repositories base-package="${word}"/>` },
  'Spring Web Flow: locations': {
    around: (items) => `<flow:flow-registry id="flows">\n${items}\n</flow:flow-registry>`,
    item: (word) => `<flow:flow-location path="/${word}.xml"/>`,
  },
  'Spring Web Services: interceptors': {
    around: (items) => `<sws:interceptors>\n${items}\n</sws:interceptors>`,
    item: (word) => `<sws:payloadRoot namespaceUri="urn:${word}"><bean class="shop.Audit"/></sws:payloadRoot>`,
  },
  'Camel: routes': {
    around: (items) => `<camel:camelContext id="store">\n${items}\n</camel:camelContext>`,
    item: (word) => `<camel:route><camel:from uri="direct:${word}"/><camel:to uri="log:${word}"/></camel:route>`,
  },
  'Camel: steps': {
    around: (items) =>
      `<camel:camelContext id="depot"><camel:route id="intake"><camel:from uri="direct:in"/>\n${items}\n</camel:route></camel:camelContext>`,
    item: (word) => `<camel:to uri="log:${word}"/>`,
  },
  'CXF: endpoints': { item: (word) => `<jaxws:endpoint implementor="#${word}" address="/${word}"/>` },
  'CXF: clients': {
    item: (word) => `<jaxws:client id="${word}" serviceClass="java.lang.Runnable" address="/${word}"/>`,
  },
  'Dubbo: services': {
    around: (items) => `<dubbo:application name="shop"/><bean id="work" class="java.lang.Thread"/>\n${items}`,
    item: (word) => `<dubbo:service interface="java.lang.Runnable" ref="work" group="${word}"/>`,
  },
  'Dubbo: registries': { item: (word) => `<dubbo:registry address="N/A" group="${word}"/>` },
  'Dubbo: protocols': { item: (word) => `<dubbo:protocol name="dubbo" contextpath="${word}"/>` },
  'MyBatis-Spring: scans': { item: (word) => `<mybatis:scan base-package="${word}"/>` },
};

/** The sample with the items of these words, one on each line. */
export const sampleWith = ({ around = (items) => items, item }, chosen) =>
  contextOf(around(chosen.map((word) => item(word)).join('\n')));
