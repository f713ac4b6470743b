<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:p="http://www.springframework.org/schema/p"
       xmlns:tx="http://www.springframework.org/schema/tx"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
         http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
         http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd
         http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">

  <tx:annotation-driven/>

  <bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager"
        p:dataSource-ref="dataSource"/>

  <bean id="dataSource" class="org.springframework.jdbc.datasource.DriverManagerDataSource" p:url="${db.url}"/>

  <util:map id="testMap">
    <entry key="first" value="one"/>
    <entry key="second" value="two"/>
  </util:map>
  <util:property-path path="testMap.values"/>

</beans>
