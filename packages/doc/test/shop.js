import { beans, jars, project } from '../../../test/support/project.js';

export const hostile = '</script><img src=x onerror=alert(1)>"]-->{';
const escaped = hostile.replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export const files = {
  'app.xml': beans(`<import resource="data.xml"/>
<tx:annotation-driven/>
<bean id="base" abstract="true" class="shop.Service" p:retries="3"/>
<bean id="orders" parent="base" p:pool-ref="pool" p:region="north-sea"><description>Takes orders.</description></bean>
<bean id="clock" class="shop.Clock"/>
<bean id="ordersProxy" class="shop.Proxy" p:target-ref="orders"/>
<bean id="${escaped}" class="shop.Odd" p:text="${escaped}" p:clock-ref="clock"><description>${escaped}</description></bean>`),
  'data.xml': beans(`<bean id="pool" class="shop.data.Pool" p:password="tiger-lily" p:size="5"/>
<bean id="clock" class="shop.OldClock"/>`),
};

export const shop = (t, config = {}, more = {}) =>
  project(t, {
    ...files,
    ...more,
    '.spring-dumprc.json': {
      classpath: jars('spring-6.2'),
      mask: ['password'],
      contexts: { app: { files: ['app.xml'] } },
      ...config,
    },
  });
