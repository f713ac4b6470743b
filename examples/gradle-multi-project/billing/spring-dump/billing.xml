<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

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

  <!-- from <context:component-scan> -->
  <bean id="reminders" class="example.billing.Reminders"
        scope="singleton"/>

  <!-- from <util:map> -->
  <bean id="taxRates" class="org.springframework.beans.factory.config.MapFactoryBean">
    <property name="sourceMap">
      <map>
        <entry key="standard" value="20"/>
        <entry key="reduced" value="5"/>
      </map>
    </property>
  </bean>

</beans>
