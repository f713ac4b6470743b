<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
         http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
         http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">

  <util:map id="cents" value-type="java.lang.Integer">
    <entry key="tea" value="350"/>
    <entry key="cake" value="420"/>
  </util:map>

  <bean id="priceList" class="example.orders.PriceList">
    <constructor-arg value="${orders.currency}"/>
    <constructor-arg ref="cents"/>
  </bean>
</beans>
