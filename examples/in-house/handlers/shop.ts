import { bean, decapitalize, defineHandler, singleBean } from 'spring-dump';

export default defineHandler({
  parsers: {
    clients(clients, { registry }) {
      for (const service of clients.children('service')) {
        const type = service.attribute('interface');
        const simpleName = type.slice(type.lastIndexOf('.') + 1);
        const proxy = bean('example.shop.remote.RemoteProxyFactoryBean')
          .property('serviceInterface', type)
          .property('serviceUrl', `${clients.attribute('url-root')}/${simpleName}`)
          .property('timeout', clients.attribute('timeout'));
        registry.register(decapitalize(simpleName), proxy);
      }
    },

    job: singleBean('example.shop.jobs.ScheduledJob', (job, element, { standard }) => {
      job.property('cron', element.attribute('cron'));
      standard.attributes(element, job);
      standard.properties(element, job);
    }),
  },

  // For when shop.xsd is not on the classpath.
  defaults: { clients: { timeout: '5000' } },
});
