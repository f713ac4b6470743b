<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- from <mvc:annotation-driven> -->
  <bean id="flashMapManager" class="org.springframework.web.servlet.support.SessionFlashMapManager">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="localeResolver" class="org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="mvcContentNegotiationManager" class="org.springframework.web.accept.ContentNegotiationManagerFactoryBean">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="mediaTypes">
      <props/>
    </property>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="mvcCorsConfigurations" class="java.util.LinkedHashMap">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="mvcHandlerMappingIntrospector" class="org.springframework.web.servlet.handler.HandlerMappingIntrospector"
        lazy-init="true">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="mvcPathMatcher" class="org.springframework.util.AntPathMatcher">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="mvcUriComponentsContributor" class="org.springframework.web.servlet.config.AnnotationDrivenBeanDefinitionParser$CompositeUriComponentsContributorFactoryBean">
    <property name="handlerAdapter">
      <bean class="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter">
        <meta key="spring-dump:role" value="infrastructure"/>
        <property name="contentNegotiationManager" ref="mvcContentNegotiationManager"/>
        <property name="webBindingInitializer">
          <bean class="org.springframework.web.bind.support.ConfigurableWebBindingInitializer">
            <meta key="spring-dump:role" value="infrastructure"/>
            <property name="conversionService" ref="org.springframework.format.support.FormattingConversionServiceFactoryBean#0"/>
            <property name="validator">
              <null/>
            </property>
            <property name="messageCodesResolver">
              <null/>
            </property>
          </bean>
        </property>
        <property name="messageConverters">
          <list>
            <bean class="org.springframework.http.converter.ByteArrayHttpMessageConverter">
              <meta key="spring-dump:role" value="infrastructure"/>
            </bean>
            <bean class="org.springframework.http.converter.StringHttpMessageConverter">
              <meta key="spring-dump:role" value="infrastructure"/>
              <property name="writeAcceptCharset">
                <value type="java.lang.Boolean">false</value>
              </property>
            </bean>
            <bean class="org.springframework.http.converter.ResourceHttpMessageConverter">
              <meta key="spring-dump:role" value="infrastructure"/>
            </bean>
            <bean class="org.springframework.http.converter.ResourceRegionHttpMessageConverter">
              <meta key="spring-dump:role" value="infrastructure"/>
            </bean>
            <bean class="org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter">
              <meta key="spring-dump:role" value="infrastructure"/>
            </bean>
          </list>
        </property>
        <property name="callableInterceptors">
          <list/>
        </property>
        <property name="deferredResultInterceptors">
          <list/>
        </property>
      </bean>
    </property>
    <property name="conversionService" ref="org.springframework.format.support.FormattingConversionServiceFactoryBean#0"/>
  </bean>

  <!-- from <context:component-scan> -->
  <bean id="orderController" class="example.shop.web.OrderController"
        scope="singleton"/>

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

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.format.support.FormattingConversionServiceFactoryBean#0" class="org.springframework.format.support.FormattingConversionServiceFactoryBean">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping" class="org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">2</value>
    </property>
    <property name="corsConfigurations" ref="mvcCorsConfigurations"/>
    <property name="pathMatcher" ref="mvcPathMatcher"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.handler.MappedInterceptor#0" class="org.springframework.web.servlet.handler.MappedInterceptor">
    <meta key="spring-dump:role" value="infrastructure"/>
    <constructor-arg index="0">
      <null/>
    </constructor-arg>
    <constructor-arg index="1">
      <bean class="org.springframework.web.servlet.handler.ConversionServiceExposingInterceptor">
        <constructor-arg index="0" ref="org.springframework.format.support.FormattingConversionServiceFactoryBean#0"/>
      </bean>
    </constructor-arg>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter" class="org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter" class="org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver#0" class="org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">1</value>
    </property>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver#0" class="org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="contentNegotiationManager" ref="mvcContentNegotiationManager"/>
    <property name="messageConverters">
      <list>
        <bean class="org.springframework.http.converter.ByteArrayHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.StringHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
          <property name="writeAcceptCharset">
            <value type="java.lang.Boolean">false</value>
          </property>
        </bean>
        <bean class="org.springframework.http.converter.ResourceHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.ResourceRegionHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
      </list>
    </property>
    <property name="order">
      <value type="java.lang.Integer">0</value>
    </property>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter" class="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="contentNegotiationManager" ref="mvcContentNegotiationManager"/>
    <property name="webBindingInitializer">
      <bean class="org.springframework.web.bind.support.ConfigurableWebBindingInitializer">
        <meta key="spring-dump:role" value="infrastructure"/>
        <property name="conversionService" ref="org.springframework.format.support.FormattingConversionServiceFactoryBean#0"/>
        <property name="validator">
          <null/>
        </property>
        <property name="messageCodesResolver">
          <null/>
        </property>
      </bean>
    </property>
    <property name="messageConverters">
      <list>
        <bean class="org.springframework.http.converter.ByteArrayHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.StringHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
          <property name="writeAcceptCharset">
            <value type="java.lang.Boolean">false</value>
          </property>
        </bean>
        <bean class="org.springframework.http.converter.ResourceHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.ResourceRegionHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
        <bean class="org.springframework.http.converter.support.AllEncompassingFormHttpMessageConverter">
          <meta key="spring-dump:role" value="infrastructure"/>
        </bean>
      </list>
    </property>
    <property name="callableInterceptors">
      <list/>
    </property>
    <property name="deferredResultInterceptors">
      <list/>
    </property>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping" class="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">0</value>
    </property>
    <property name="contentNegotiationManager" ref="mvcContentNegotiationManager"/>
    <property name="pathMatcher" ref="mvcPathMatcher"/>
    <property name="corsConfigurations" ref="mvcCorsConfigurations"/>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver#0" class="org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">2</value>
    </property>
  </bean>

  <!-- from <mvc:annotation-driven> -->
  <bean id="viewNameTranslator" class="org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

</beans>
