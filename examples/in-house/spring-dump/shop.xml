<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- from <shop:clients> -->
  <bean id="SMSService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.SMSService"/>
    <property name="serviceUrl" value="${services.url}/remoting/SMSService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="accountService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.AccountService"/>
    <property name="serviceUrl" value="${services.url}/remoting/AccountService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="basketService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.BasketService"/>
    <property name="serviceUrl" value="${services.url}/remoting/BasketService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="catalogService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.CatalogService"/>
    <property name="serviceUrl" value="${services.url}/remoting/CatalogService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:job> -->
  <bean id="hourly" class="example.shop.jobs.ScheduledJob"
        abstract="true">
    <property name="cron" value="0 0 * * * *"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="invoiceService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.InvoiceService"/>
    <property name="serviceUrl" value="${services.url}/remoting/InvoiceService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:job> -->
  <bean id="nightlyInvoices" class="example.shop.jobs.ScheduledJob"
        init-method="schedule">
    <property name="cron" value="0 0 2 * * *"/>
    <property name="target" ref="invoiceService"/>
    <property name="recipients">
      <list>
        <value>Sales &amp; Billing</value>
        <value>${support.mail}</value>
      </list>
    </property>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="orderService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.OrderService"/>
    <property name="serviceUrl" value="${services.url}/remoting/OrderService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="paymentService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.PaymentService"/>
    <property name="serviceUrl" value="${services.url}/remoting/PaymentService"/>
    <property name="timeout" value="5000"/>
  </bean>

  <!-- from <shop:clients> -->
  <bean id="shippingService" class="example.shop.remote.RemoteProxyFactoryBean">
    <property name="serviceInterface" value="example.shop.api.ShippingService"/>
    <property name="serviceUrl" value="${services.url}/remoting/ShippingService"/>
    <property name="timeout" value="5000"/>
  </bean>

</beans>
