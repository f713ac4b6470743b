<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:shop="http://shop.example/schema"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
                           http://shop.example/schema http://shop.example/schema/shop.xsd">

  <shop:clients url-root="${services.url}/remoting">
    <shop:service interface="example.shop.api.AccountService"/>
    <shop:service interface="example.shop.api.BasketService"/>
    <shop:service interface="example.shop.api.CatalogService"/>
    <shop:service interface="example.shop.api.InvoiceService"/>
    <shop:service interface="example.shop.api.OrderService"/>
    <shop:service interface="example.shop.api.PaymentService"/>
    <shop:service interface="example.shop.api.ShippingService"/>
    <shop:service interface="example.shop.api.SMSService"/>
  </shop:clients>

  <shop:job id="nightlyInvoices" cron="0 0 2 * * *" init-method="schedule">
    <property name="target" ref="invoiceService"/>
    <property name="recipients">
      <list>
        <value>Sales &amp; Billing</value>
        <value>${support.mail}</value>
      </list>
    </property>
  </shop:job>

  <shop:job id="hourly" cron="0 0 * * * *" abstract="true"/>
</beans>
