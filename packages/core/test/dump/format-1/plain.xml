<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:web="http://shop.example/web"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="base"
        scope="prototype"
        abstract="true">
    <property name="tags">
      <set value-type="int">
        <value>1</value>
      </set>
    </property>
  </bean>

  <!-- from <shop:front>, added by shop.Processor -->
  <bean id="shop" class="shop.Shop"
        parent="base"
        lazy-init="true"
        autowire="byType"
        autowire-candidate="false"
        primary="true"
        depends-on="a,b"
        init-method="open"
        destroy-method="close">
    <description>The front.</description>
    <meta key="spring-dump:role" value="infrastructure"/>
    <meta key="spring-dump:init-method-optional" value="true"/>
    <meta key="team" value="web"/>
    <qualifier type="shop.Region" value="eu">
      <attribute key="tier" value="1"/>
    </qualifier>
    <constructor-arg index="0" ref="a"/>
    <constructor-arg name="size" type="int" value="3"/>
    <property name="tags">
      <set merge="true">
        <null/>
        <idref bean="a"/>
        <ref parent="b"/>
      </set>
    </property>
    <meta key="spring-dump:property-meta:banner" value="[[&quot;spring-dump:optional&quot;,&quot;true&quot;]]"/>
    <property name="banner">
      <value>two&#13;
 lines &amp; more</value>
    </property>
    <property name="routes">
      <map key-type="java.lang.String">
        <entry key="a" value-ref="a"/>
        <entry key-ref="b">
          <array>
            <value type="long">2</value>
          </array>
        </entry>
      </map>
    </property>
    <property name="settings">
      <props>
        <prop key="key">spring-dump:invented</prop>
      </props>
    </property>
    <property name="rule">
      <bean class="shop.Rule">
        <meta key="spring-dump:object" value="true"/>
        <property name="limit">
          <list/>
        </property>
      </bean>
    </property>
    <property name="helper">
      <bean id="inner"
            name="x,y"
            factory-bean="a"
            factory-method="make"/>
    </property>
    <property name="password" value="spring-dump:masked">
      <meta key="k" value="v"/>
    </property>
    <property name="url" value="${url}"/>
    <lookup-method name="cart" bean="a"/>
    <replaced-method name="pay" replacer="b">
      <arg-type match="String"/>
    </replaced-method>
  </bean>

  <bean id="shop.Job#0" class="shop.Job"/>

  <!-- not expanded -->
  <web:http path="/a">
    <web:rule>text</web:rule>
  </web:http>

  <alias name="shop" alias="store"/>

</beans>
