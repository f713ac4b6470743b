<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<!DOCTYPE beans [
  <!ELEMENT beans ANY>
  <!ATTLIST alias alias CDATA #IMPLIED>
  <!ATTLIST alias name CDATA #IMPLIED>
  <!ATTLIST arg-type match CDATA #IMPLIED>
  <!ATTLIST attribute key CDATA #IMPLIED>
  <!ATTLIST attribute value CDATA #IMPLIED>
  <!ATTLIST bean abstract CDATA #IMPLIED>
  <!ATTLIST bean autowire CDATA #IMPLIED>
  <!ATTLIST bean autowire-candidate CDATA #IMPLIED>
  <!ATTLIST bean class CDATA #IMPLIED>
  <!ATTLIST bean depends-on CDATA #IMPLIED>
  <!ATTLIST bean destroy-method CDATA #IMPLIED>
  <!ATTLIST bean factory-bean CDATA #IMPLIED>
  <!ATTLIST bean factory-method CDATA #IMPLIED>
  <!ATTLIST bean id CDATA #IMPLIED>
  <!ATTLIST bean init-method CDATA #IMPLIED>
  <!ATTLIST bean lazy-init CDATA #IMPLIED>
  <!ATTLIST bean name CDATA #IMPLIED>
  <!ATTLIST bean parent CDATA #IMPLIED>
  <!ATTLIST bean primary CDATA #IMPLIED>
  <!ATTLIST bean scope CDATA #IMPLIED>
  <!ATTLIST constructor-arg index CDATA #IMPLIED>
  <!ATTLIST constructor-arg name CDATA #IMPLIED>
  <!ATTLIST constructor-arg ref CDATA #IMPLIED>
  <!ATTLIST constructor-arg type CDATA #IMPLIED>
  <!ATTLIST constructor-arg value CDATA #IMPLIED>
  <!ATTLIST entry key CDATA #IMPLIED>
  <!ATTLIST entry key-ref CDATA #IMPLIED>
  <!ATTLIST entry value-ref CDATA #IMPLIED>
  <!ATTLIST idref bean CDATA #IMPLIED>
  <!ATTLIST lookup-method bean CDATA #IMPLIED>
  <!ATTLIST lookup-method name CDATA #IMPLIED>
  <!ATTLIST map key-type CDATA #IMPLIED>
  <!ATTLIST meta key CDATA #IMPLIED>
  <!ATTLIST meta value CDATA #IMPLIED>
  <!ATTLIST prop key CDATA #IMPLIED>
  <!ATTLIST property name CDATA #IMPLIED>
  <!ATTLIST property value CDATA #IMPLIED>
  <!ATTLIST qualifier type CDATA #IMPLIED>
  <!ATTLIST qualifier value CDATA #IMPLIED>
  <!ATTLIST ref parent CDATA #IMPLIED>
  <!ATTLIST replaced-method name CDATA #IMPLIED>
  <!ATTLIST replaced-method replacer CDATA #IMPLIED>
  <!ATTLIST set merge CDATA #IMPLIED>
  <!ATTLIST set value-type CDATA #IMPLIED>
  <!ATTLIST value type CDATA #IMPLIED>
  <!ELEMENT alias ANY>
  <!ELEMENT arg-type ANY>
  <!ELEMENT array ANY>
  <!ELEMENT attribute ANY>
  <!ELEMENT bean ANY>
  <!ELEMENT constructor-arg ANY>
  <!ELEMENT description ANY>
  <!ELEMENT entry ANY>
  <!ELEMENT idref ANY>
  <!ELEMENT list ANY>
  <!ELEMENT lookup-method ANY>
  <!ELEMENT map ANY>
  <!ELEMENT meta ANY>
  <!ELEMENT null ANY>
  <!ELEMENT prop ANY>
  <!ELEMENT property ANY>
  <!ELEMENT props ANY>
  <!ELEMENT qualifier ANY>
  <!ELEMENT ref ANY>
  <!ELEMENT replaced-method ANY>
  <!ELEMENT set ANY>
  <!ELEMENT value ANY>
]>
<beans>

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

  <alias name="shop" alias="store"/>

</beans>
