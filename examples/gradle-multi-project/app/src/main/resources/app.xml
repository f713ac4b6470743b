<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:task="http://www.springframework.org/schema/task"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="
         http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
         http://www.springframework.org/schema/task https://www.springframework.org/schema/task/spring-task.xsd">

  <import resource="classpath:billing.xml"/>

  <task:scheduler id="scheduler" pool-size="2"/>

  <task:scheduled-tasks scheduler="scheduler">
    <task:scheduled ref="reminders" method="send" cron="0 0 9 * * MON"/>
  </task:scheduled-tasks>
</beans>
