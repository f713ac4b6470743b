import { contextFile, currentLines, java, resources } from './sources.js';

/** Spring Integration, with flows in XML and in annotations. */
export const shipping = {
  lines: currentLines,
  launch: { kind: 'xml', name: 'shipping', locations: ['shipping.xml'] },
  edit: { file: `${resources}/shipping.xml`, from: 'capacity="10"', to: 'capacity="20"', bean: 'packed' },
  lateBeans: ['courier.collect.serviceActivator', 'courier.collect.serviceActivator.handler'],
  files: () => ({
    [`${resources}/shipping.xml`]: contextFile(`
      <context:component-scan base-package="shipping"/>
      <int:annotation-config/>
      <int:gateway id="orders" service-interface="shipping.Orders" default-request-channel="received"/>
      <int:channel id="received">
        <int:interceptors><int:wire-tap channel="log"/></int:interceptors>
      </int:channel>
      <int:logging-channel-adapter id="log" level="DEBUG"/>
      <int:chain input-channel="received" output-channel="accepted">
        <int:filter expression="payload.length() > 0"/>
        <int:transformer expression="payload.trim()"/>
      </int:chain>
      <int:service-activator input-channel="accepted" output-channel="packed" ref="packer" method="pack"/>
      <int:channel id="packed"><int:queue capacity="10"/></int:channel>
      <int:bridge input-channel="packed" output-channel="labelled"><int:poller fixed-delay="1000"/></int:bridge>
      <int:channel id="labelled"/>`),
    ...java(['~integration.annotation', '~stereotype'], {
      'shipping.Orders': 'public interface Orders { void place(String order); }',
      'shipping.Packer': '@Component public class Packer { public String pack(String order) { return order; } }',
      'shipping.Courier': `@MessageEndpoint public class Courier {
        @ServiceActivator(inputChannel = "labelled") public void collect(String parcel) {}
      }`,
    }),
  }),
};
