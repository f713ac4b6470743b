import { contextFile, currentLines, java, resources } from './sources.js';

/** Spring Batch 6, which goes with Spring 7, moved the item types. */
const items = (line) => (Number(line) >= 7 ? 'batch.infrastructure.item' : 'batch.item');

/** A Spring Batch job in XML, with a step-scoped reader and a job repository in a database. */
export const billing = {
  lines: currentLines,
  launch: { kind: 'xml', name: 'billing', locations: ['billing.xml'] },
  edit: { file: `${resources}/jobs/invoices.xml`, from: 'interval="10"', to: 'interval="1"', bean: 'price' },
  files: (line) => ({
    [`${resources}/billing.xml`]: contextFile(`
      <import resource="jobs/*.xml"/>
      <context:component-scan base-package="billing"/>
      <jdbc:embedded-database id="dataSource" type="H2"/>
      <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
        <property name="dataSource" ref="dataSource"/>
      </bean>
      <batch:job-repository id="jobRepository"/>`),
    [`${resources}/jobs/invoices.xml`]: contextFile(`
      <batch:job id="invoices">
        <batch:step id="price" next="post">
          <batch:tasklet><batch:chunk reader="accounts" writer="printer" commit-interval="10"/></batch:tasklet>
        </batch:step>
        <batch:step id="post"><batch:tasklet ref="mailroom" method="post"/></batch:step>
      </batch:job>
      <bean id="accounts" class="org.springframework.${items(line)}.support.ListItemReader" scope="step">
        <constructor-arg><list><value>#{jobParameters['account']}</value></list></constructor-arg>
      </bean>`),
    ...java([`~${items(line)}`, '~batch.core.configuration.annotation', '~context.annotation', '~stereotype'], {
      'billing.Mailroom': '@Component public class Mailroom { public void post() {} }',
      'billing.Writers': `@Configuration public class Writers {
        @Bean @StepScope ItemWriter<String> printer() { return invoices -> {}; }
      }`,
    }),
  }),
};
