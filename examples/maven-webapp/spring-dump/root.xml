<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- from <jee:jndi-lookup> -->
  <bean id="dataSource" class="org.springframework.jndi.JndiObjectFactoryBean">
    <property name="cache" value="true"/>
    <property name="exposeAccessContext" value="false"/>
    <property name="jndiName" value="jdbc/shop"/>
    <property name="lookupOnStartup" value="true"/>
    <property name="resourceRef" value="true"/>
  </bean>

  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate">
    <constructor-arg ref="dataSource"/>
    <property name="queryTimeout" value="30"/>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="orderService" class="example.shop.orders.OrderService"
        scope="singleton"/>

  <!-- from <tx:annotation-driven> -->
  <bean id="org.springframework.aop.config.internalAutoProxyCreator" class="org.springframework.aop.framework.autoproxy.InfrastructureAdvisorAutoProxyCreator">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">-2147483648</value>
    </property>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="org.springframework.context.annotation.internalAutowiredAnnotationProcessor" class="org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="org.springframework.context.annotation.internalConfigurationAnnotationProcessor" class="org.springframework.context.annotation.ConfigurationClassPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="org.springframework.context.event.internalEventListenerFactory" class="org.springframework.context.event.DefaultEventListenerFactory">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="org.springframework.context.event.internalEventListenerProcessor" class="org.springframework.context.event.EventListenerMethodProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <tx:annotation-driven> -->
  <bean id="org.springframework.transaction.annotation.AnnotationTransactionAttributeSource#0" class="org.springframework.transaction.annotation.AnnotationTransactionAttributeSource">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <tx:annotation-driven> -->
  <bean id="org.springframework.transaction.config.internalTransactionAdvisor" class="org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="transactionAttributeSource" ref="org.springframework.transaction.annotation.AnnotationTransactionAttributeSource#0"/>
    <property name="adviceBeanName" value="org.springframework.transaction.interceptor.TransactionInterceptor#0"/>
  </bean>

  <!-- from <tx:annotation-driven> -->
  <bean id="org.springframework.transaction.config.internalTransactionalEventListenerFactory" class="org.springframework.transaction.event.TransactionalEventListenerFactory"/>

  <!-- from <tx:annotation-driven> -->
  <bean id="org.springframework.transaction.interceptor.TransactionInterceptor#0" class="org.springframework.transaction.interceptor.TransactionInterceptor">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="transactionManagerBeanName" value="transactionManager"/>
    <property name="transactionAttributeSource" ref="org.springframework.transaction.annotation.AnnotationTransactionAttributeSource#0"/>
  </bean>

  <bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager">
    <constructor-arg ref="dataSource"/>
  </bean>

</beans>
