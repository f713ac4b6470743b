<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1" stage="wired"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- added by @Bean org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration.applicationAvailability(), under org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration -->
  <bean id="applicationAvailability"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration"
        factory-method="applicationAvailability"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.availability.ApplicationAvailabilityBean"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$TaskExecutorConfiguration.applicationTaskExecutor(), under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="applicationTaskExecutor"
        lazy-init="true"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$TaskExecutorConfiguration"
        factory-method="applicationTaskExecutor"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor"/>
    <?spring-dump-inject "factory method parameter threadPoolTaskExecutorBuilder" org.springframework.boot.task.ThreadPoolTaskExecutorBuilder resolved threadPoolTaskExecutorBuilder?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$AsyncConfigurerConfiguration.applicationTaskExecutorAsyncConfigurer(), under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="applicationTaskExecutorAsyncConfigurer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$AsyncConfigurerConfiguration"
        factory-method="applicationTaskExecutorAsyncConfigurer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.scheduling.annotation.AsyncConfigurer"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration.basicErrorController(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="basicErrorController"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration"
        factory-method="basicErrorController"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.error.BasicErrorController"/>
    <meta key="org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass" value="true"/>
    <?spring-dump-inject "factory method parameter errorAttributes" org.springframework.boot.web.servlet.error.ErrorAttributes resolved errorAttributes?>
    <?spring-dump-inject "factory method parameter errorViewResolvers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.web.servlet.error.ErrorViewResolver> deferred conventionErrorViewResolver?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.beanNameHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="beanNameHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="beanNameHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping"/>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter resourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration.beanNameViewResolver(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="beanNameViewResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration"
        factory-method="beanNameViewResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.view.BeanNameViewResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$BootstrapExecutorConfiguration.bootstrapExecutorAliasPostProcessor(), under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="bootstrapExecutorAliasPostProcessor" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$BootstrapExecutorConfiguration"
        autowire="constructor"
        factory-method="bootstrapExecutorAliasPostProcessor"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.beans.factory.config.BeanFactoryPostProcessor"/>
  </bean>

  <!-- from <util:map> -->
  <bean id="cents" class="org.springframework.beans.factory.config.MapFactoryBean">
    <property name="sourceMap">
      <map value-type="java.lang.Integer">
        <entry key="tea" value="350"/>
        <entry key="cake" value="420"/>
      </map>
    </property>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration.characterEncodingFilter(), under org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration -->
  <bean id="characterEncodingFilter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration"
        factory-method="characterEncodingFilter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.filter.CharacterEncodingFilter"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration.clientHttpRequestFactoryBuilder(), under org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration -->
  <bean id="clientHttpRequestFactoryBuilder"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration"
        factory-method="clientHttpRequestFactoryBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder"/>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactoryBuilderCustomizers" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.http.client.ClientHttpRequestFactoryBuilderCustomizer<\u003f>>" deferred?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration.clientHttpRequestFactorySettings(), under org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration -->
  <bean id="clientHttpRequestFactorySettings"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration"
        factory-method="clientHttpRequestFactorySettings"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.http.client.ClientHttpRequestFactorySettings"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$DefaultErrorViewResolverConfiguration.conventionErrorViewResolver(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="conventionErrorViewResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$DefaultErrorViewResolverConfiguration"
        factory-method="conventionErrorViewResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.error.DefaultErrorViewResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.defaultServletHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="defaultServletHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="defaultServletHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.HandlerMapping"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter.defaultViewResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="defaultViewResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter"
        factory-method="defaultViewResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.view.InternalResourceViewResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletConfiguration.dispatcherServlet(), under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="dispatcherServlet"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletConfiguration"
        factory-method="dispatcherServlet"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.DispatcherServlet"/>
    <?spring-dump-inject "factory method parameter webMvcProperties" org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties resolved spring.mvc-org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletRegistrationConfiguration.dispatcherServletRegistration(), under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="dispatcherServletRegistration"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletRegistrationConfiguration"
        factory-method="dispatcherServletRegistration"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean"/>
    <?spring-dump-inject "factory method parameter dispatcherServlet" org.springframework.web.servlet.DispatcherServlet resolved dispatcherServlet?>
    <?spring-dump-inject "factory method parameter webMvcProperties" org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties resolved spring.mvc-org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties?>
    <?spring-dump-inject "factory method parameter multipartConfig" org.springframework.beans.factory.ObjectProvider<jakarta.servlet.MultipartConfigElement> deferred multipartConfigElement?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration.defaultErrorView(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="error"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration"
        factory-method="defaultErrorView"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.View"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration.errorAttributes(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="errorAttributes"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration"
        factory-method="errorAttributes"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.web.servlet.error.DefaultErrorAttributes"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration.errorPageCustomizer(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="errorPageCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration"
        factory-method="errorPageCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$ErrorPageCustomizer"/>
    <?spring-dump-inject "factory method parameter dispatcherServletPath" org.springframework.boot.autoconfigure.web.servlet.DispatcherServletPath resolved dispatcherServletRegistration?>
  </bean>

  <!-- added by org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$BeanPostProcessorsRegistrar, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="errorPageRegistrarBeanPostProcessor" class="org.springframework.boot.web.server.ErrorPageRegistrarBeanPostProcessor">
    <meta key="spring-dump:synthetic" value="true"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration.fileWatcher(), under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="fileWatcher"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration"
        factory-method="fileWatcher"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.ssl.FileWatcher"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.flashMapManager(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="flashMapManager"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="flashMapManager"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.FlashMapManager"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.aop.AopAutoConfiguration$ClassProxyingConfiguration.forceAutoProxyCreatorToUseClassProxying(), under org.springframework.boot.autoconfigure.aop.AopAutoConfiguration -->
  <bean id="forceAutoProxyCreatorToUseClassProxying" class="org.springframework.boot.autoconfigure.aop.AopAutoConfiguration$ClassProxyingConfiguration"
        autowire="constructor"
        factory-method="forceAutoProxyCreatorToUseClassProxying"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.beans.factory.config.BeanFactoryPostProcessor"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration.formContentFilter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="formContentFilter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration"
        factory-method="formContentFilter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.web.servlet.filter.OrderedFormContentFilter"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.handlerExceptionResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="handlerExceptionResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="handlerExceptionResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.HandlerExceptionResolver"/>
    <?spring-dump-inject "factory method parameter contentNegotiationManager" org.springframework.web.accept.ContentNegotiationManager resolved mvcContentNegotiationManager?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.handlerFunctionAdapter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="handlerFunctionAdapter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="handlerFunctionAdapter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.function.support.HandlerFunctionAdapter"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration.httpMessageConvertersRestClientCustomizer(), under org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration -->
  <bean id="httpMessageConvertersRestClientCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration"
        factory-method="httpMessageConvertersRestClientCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.client.HttpMessageConvertersRestClientCustomizer"/>
    <?spring-dump-inject "factory method parameter messageConverters" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.http.HttpMessageConverters> deferred messageConverters?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.httpRequestHandlerAdapter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="httpRequestHandlerAdapter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="httpRequestHandlerAdapter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperConfiguration.jacksonObjectMapper(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="jacksonObjectMapper"
        autowire="constructor"
        primary="true"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperConfiguration"
        factory-method="jacksonObjectMapper"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="com.fasterxml.jackson.databind.ObjectMapper"/>
    <?spring-dump-inject "factory method parameter builder" org.springframework.http.converter.json.Jackson2ObjectMapperBuilder resolved jacksonObjectMapperBuilder?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperBuilderConfiguration.jacksonObjectMapperBuilder(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="jacksonObjectMapperBuilder"
        scope="prototype"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperBuilderConfiguration"
        factory-method="jacksonObjectMapperBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.http.converter.json.Jackson2ObjectMapperBuilder"/>
    <?spring-dump-inject "factory method parameter customizers" java.util.List<org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer> resolved standardJacksonObjectMapperBuilderCustomizer?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration.jsonComponentModule(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="jsonComponentModule"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration"
        factory-method="jsonComponentModule"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.jackson.JsonComponentModule"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration.jsonMixinModule(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="jsonMixinModule"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration"
        factory-method="jsonMixinModule"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.jackson.JsonMixinModule"/>
    <?spring-dump-inject "factory method parameter entries" org.springframework.boot.jackson.JsonMixinModuleEntries resolved jsonMixinModuleEntries?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration.jsonMixinModuleEntries(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="jsonMixinModuleEntries" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration"
        autowire="constructor"
        factory-method="jsonMixinModuleEntries"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.jackson.JsonMixinModuleEntries"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration.defaultLifecycleProcessor(), under org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration -->
  <bean id="lifecycleProcessor"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration"
        factory-method="defaultLifecycleProcessor"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.context.support.DefaultLifecycleProcessor"/>
    <?spring-dump-inject "factory method parameter properties" org.springframework.boot.autoconfigure.context.LifecycleProperties resolved spring.lifecycle-org.springframework.boot.autoconfigure.context.LifecycleProperties?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration.localeCharsetMappingsCustomizer(), under org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration -->
  <bean id="localeCharsetMappingsCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration"
        factory-method="localeCharsetMappingsCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration$LocaleCharsetMappingsCustomizer"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.localeResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="localeResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="localeResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.LocaleResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration$MappingJackson2HttpMessageConverterConfiguration.mappingJackson2HttpMessageConverter(), under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="mappingJackson2HttpMessageConverter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration$MappingJackson2HttpMessageConverterConfiguration"
        factory-method="mappingJackson2HttpMessageConverter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.http.converter.json.MappingJackson2HttpMessageConverter"/>
    <?spring-dump-inject "factory method parameter objectMapper" com.fasterxml.jackson.databind.ObjectMapper resolved jacksonObjectMapper?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration.messageConverters(), under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="messageConverters"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration"
        factory-method="messageConverters"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.http.HttpMessageConverters"/>
    <?spring-dump-inject "factory method parameter converters" "org.springframework.beans.factory.ObjectProvider<org.springframework.http.converter.HttpMessageConverter<\u003f>>" deferred
      stringHttpMessageConverter
      mappingJackson2HttpMessageConverter
    ?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration.multipartConfigElement(), under org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration -->
  <bean id="multipartConfigElement"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration"
        factory-method="multipartConfigElement"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="jakarta.servlet.MultipartConfigElement"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration.multipartResolver(), under org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration -->
  <bean id="multipartResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration"
        factory-method="multipartResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.multipart.support.StandardServletMultipartResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.mvcContentNegotiationManager(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcContentNegotiationManager"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcContentNegotiationManager"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.accept.ContentNegotiationManager"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.mvcConversionService(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcConversionService"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcConversionService"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.format.support.FormattingConversionService"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcHandlerMappingIntrospector(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcHandlerMappingIntrospector"
        lazy-init="true"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcHandlerMappingIntrospector"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.handler.HandlerMappingIntrospector"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcPathMatcher(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcPathMatcher"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcPathMatcher"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.util.PathMatcher"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcPatternParser(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcPatternParser"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcPatternParser"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.util.pattern.PathPatternParser"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcResourceUrlProvider(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcResourceUrlProvider"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcResourceUrlProvider"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.resource.ResourceUrlProvider"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcUriComponentsContributor(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcUriComponentsContributor"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcUriComponentsContributor"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.method.support.CompositeUriComponentsContributor"/>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter requestMappingHandlerAdapter" org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter resolved requestMappingHandlerAdapter?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcUrlPathHelper(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcUrlPathHelper"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcUrlPathHelper"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.util.UrlPathHelper"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.mvcValidator(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcValidator"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcValidator"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.validation.Validator"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.mvcViewResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="mvcViewResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="mvcViewResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.ViewResolver"/>
    <?spring-dump-inject "factory method parameter contentNegotiationManager" org.springframework.web.accept.ContentNegotiationManager resolved mvcContentNegotiationManager?>
  </bean>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="ordersApplication" class="example.orders.OrdersApplication"
        scope="singleton"/>

  <!-- added by org.springframework.beans.factory.config.BeanFactoryPostProcessor (forceAutoProxyCreatorToUseClassProxying), under org.springframework.boot.autoconfigure.aop.AopAutoConfiguration -->
  <bean id="org.springframework.aop.config.internalAutoProxyCreator" class="org.springframework.aop.framework.autoproxy.InfrastructureAdvisorAutoProxyCreator">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="order">
      <value type="java.lang.Integer">-2147483648</value>
    </property>
    <property name="proxyTargetClass">
      <value type="java.lang.Boolean">true</value>
    </property>
  </bean>

  <!-- added by org.springframework.boot.autoconfigure.AutoConfigurationPackages$Registrar -->
  <bean id="org.springframework.boot.autoconfigure.AutoConfigurationPackages" class="org.springframework.boot.autoconfigure.AutoConfigurationPackages$BasePackages">
    <meta key="spring-dump:role" value="infrastructure"/>
    <constructor-arg index="0">
      <array>
        <value>example.orders</value>
      </array>
    </constructor-arg>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.aop.AopAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.aop.AopAutoConfiguration" class="org.springframework.boot.autoconfigure.aop.AopAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.aop.AopAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.aop.AopAutoConfiguration$ClassProxyingConfiguration" class="org.springframework.boot.autoconfigure.aop.AopAutoConfiguration$ClassProxyingConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration" class="org.springframework.boot.autoconfigure.availability.ApplicationAvailabilityAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration" class="org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration" class="org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration" class="org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration" class="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration$StringHttpMessageConverterConfiguration" class="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration$StringHttpMessageConverterConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration, under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration" class="org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration$MappingJackson2HttpMessageConverterConfiguration" class="org.springframework.boot.autoconfigure.http.JacksonHttpMessageConvertersConfiguration$MappingJackson2HttpMessageConverterConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration" class="org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter sslBundles" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.ssl.SslBundles> deferred sslBundleRegistry?>
    <?spring-dump-inject "constructor parameter properties" org.springframework.boot.autoconfigure.http.client.HttpClientProperties resolved spring.http.client-org.springframework.boot.autoconfigure.http.client.HttpClientProperties?>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration" class="org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter properties" org.springframework.boot.autoconfigure.info.ProjectInfoProperties resolved spring.info-org.springframework.boot.autoconfigure.info.ProjectInfoProperties?>
  </bean>

  <!-- added by org.springframework.boot.autoconfigure.SharedMetadataReaderFactoryContextInitializer$CachingMetadataReaderFactoryPostProcessor -->
  <bean id="org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory">
    <meta key="spring-dump:instance-supplier" value="org.springframework.boot.autoconfigure.SharedMetadataReaderFactoryContextInitializer$CachingMetadataReaderFactoryPostProcessor$$Lambda()"/>
    <meta key="spring-dump:target-type" value="org.springframework.boot.autoconfigure.SharedMetadataReaderFactoryContextInitializer$SharedMetadataReaderFactoryBean"/>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$Jackson2ObjectMapperBuilderCustomizerConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$Jackson2ObjectMapperBuilderCustomizerConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonMixinConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperBuilderConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperBuilderConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$JacksonObjectMapperConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$ParameterNamesModuleConfiguration" class="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$ParameterNamesModuleConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration" class="org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration" class="org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter sslProperties" org.springframework.boot.autoconfigure.ssl.SslProperties resolved spring.ssl-org.springframework.boot.autoconfigure.ssl.SslProperties?>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$TaskExecutorConfiguration, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$AsyncConfigurerConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$AsyncConfigurerConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$BootstrapExecutorConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$BootstrapExecutorConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$SimpleAsyncTaskExecutorBuilderConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$SimpleAsyncTaskExecutorBuilderConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter properties" org.springframework.boot.autoconfigure.task.TaskExecutionProperties resolved spring.task.execution-org.springframework.boot.autoconfigure.task.TaskExecutionProperties?>
    <?spring-dump-inject "constructor parameter taskExecutorCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.task.SimpleAsyncTaskExecutorCustomizer> deferred?>
    <?spring-dump-inject "constructor parameter taskDecorator" org.springframework.beans.factory.ObjectProvider<org.springframework.core.task.TaskDecorator> deferred?>
  </bean>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$TaskExecutorConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$TaskExecutorConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$ThreadPoolTaskExecutorBuilderConfiguration" class="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$ThreadPoolTaskExecutorBuilderConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration" class="org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$SimpleAsyncTaskSchedulerBuilderConfiguration" class="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$SimpleAsyncTaskSchedulerBuilderConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter properties" org.springframework.boot.autoconfigure.task.TaskSchedulingProperties resolved spring.task.scheduling-org.springframework.boot.autoconfigure.task.TaskSchedulingProperties?>
    <?spring-dump-inject "constructor parameter taskDecorator" org.springframework.beans.factory.ObjectProvider<org.springframework.core.task.TaskDecorator> deferred?>
    <?spring-dump-inject "constructor parameter taskSchedulerCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.task.SimpleAsyncTaskSchedulerCustomizer> deferred?>
  </bean>

  <!-- added by @Import in org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration, under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$ThreadPoolTaskSchedulerBuilderConfiguration" class="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$ThreadPoolTaskSchedulerBuilderConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration" class="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration" class="org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration" class="org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration$TomcatWebServerFactoryCustomizerConfiguration" class="org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration$TomcatWebServerFactoryCustomizerConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletRegistrationConfiguration, under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletRegistrationConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration$DispatcherServletRegistrationConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.HttpEncodingAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter properties" org.springframework.boot.autoconfigure.web.ServerProperties resolved server-org.springframework.boot.autoconfigure.web.ServerProperties?>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter multipartProperties" org.springframework.boot.autoconfigure.web.servlet.MultipartProperties resolved spring.servlet.multipart-org.springframework.boot.autoconfigure.web.servlet.MultipartProperties?>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$TomcatConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$TomcatConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryConfiguration$EmbeddedTomcat" class="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryConfiguration$EmbeddedTomcat"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import in org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter, under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter mvcProperties" org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties resolved spring.mvc-org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties?>
    <?spring-dump-inject "constructor parameter webProperties" org.springframework.boot.autoconfigure.web.WebProperties resolved spring.web-org.springframework.boot.autoconfigure.web.WebProperties?>
    <?spring-dump-inject "constructor parameter mvcRegistrationsProvider" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.web.servlet.WebMvcRegistrations> deferred?>
    <?spring-dump-inject "constructor parameter resourceHandlerRegistrationCustomizerProvider" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$ResourceHandlerRegistrationCustomizer> deferred?>
    <?spring-dump-inject "method setConfigurers" java.util.List<org.springframework.web.servlet.config.annotation.WebMvcConfigurer> resolved org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter?>
  </bean>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter" class="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter"
        scope="singleton">
    <?spring-dump-inject "constructor parameter webProperties" org.springframework.boot.autoconfigure.web.WebProperties resolved spring.web-org.springframework.boot.autoconfigure.web.WebProperties?>
    <?spring-dump-inject "constructor parameter mvcProperties" org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties resolved spring.mvc-org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties?>
    <?spring-dump-inject "constructor parameter messageConvertersProvider" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.http.HttpMessageConverters> deferred messageConverters?>
    <?spring-dump-inject "constructor parameter resourceHandlerRegistrationCustomizerProvider" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$ResourceHandlerRegistrationCustomizer> deferred?>
    <?spring-dump-inject "constructor parameter dispatcherServletPath" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.web.servlet.DispatcherServletPath> deferred dispatcherServletRegistration?>
    <?spring-dump-inject "constructor parameter servletRegistrations" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.servlet.ServletRegistrationBean<\u003f>>" deferred dispatcherServletRegistration?>
  </bean>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter serverProperties" org.springframework.boot.autoconfigure.web.ServerProperties resolved server-org.springframework.boot.autoconfigure.web.ServerProperties?>
  </bean>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$DefaultErrorViewResolverConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$DefaultErrorViewResolverConfiguration"
        scope="singleton">
    <?spring-dump-inject "constructor parameter webProperties" org.springframework.boot.autoconfigure.web.WebProperties resolved spring.web-org.springframework.boot.autoconfigure.web.WebProperties?>
  </bean>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration" class="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$WhitelabelErrorViewConfiguration"
        scope="singleton"/>

  <!-- added by @Import in example.orders.OrdersApplication, under org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration" class="org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration"
        scope="singleton"/>

  <!-- added by @Import, under org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration -->
  <bean id="org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration$TomcatWebSocketConfiguration" class="org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration$TomcatWebSocketConfiguration"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="org.springframework.boot.context.internalConfigurationPropertiesBinder" class="org.springframework.boot.context.properties.ConfigurationPropertiesBinder$ConfigurationPropertiesBinderFactory">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="org.springframework.boot.context.properties.BoundConfigurationProperties" class="org.springframework.boot.context.properties.BoundConfigurationProperties">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor" class="org.springframework.boot.context.properties.ConfigurationPropertiesBindingPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar.methodValidationExcludeFilter" class="org.springframework.boot.validation.beanvalidation.MethodValidationExcludeFilter"
        factory-method="byAnnotation">
    <meta key="spring-dump:role" value="infrastructure"/>
    <constructor-arg index="0">
      <value type="java.lang.Class">org.springframework.boot.context.properties.ConfigurationProperties</value>
    </constructor-arg>
  </bean>

  <!-- added by org.springframework.boot.sql.init.dependency.DatabaseInitializationDependencyConfigurer, under org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration -->
  <bean id="org.springframework.boot.sql.init.dependency.DatabaseInitializationDependencyConfigurer$DependsOnDatabaseInitializationPostProcessor" class="org.springframework.boot.sql.init.dependency.DatabaseInitializationDependencyConfigurer$DependsOnDatabaseInitializationPostProcessor"/>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="org.springframework.context.annotation.internalAutowiredAnnotationProcessor" class="org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="org.springframework.context.annotation.internalCommonAnnotationProcessor" class="org.springframework.context.annotation.CommonAnnotationBeanPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="org.springframework.context.annotation.internalConfigurationAnnotationProcessor" class="org.springframework.context.annotation.ConfigurationClassPostProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
    <property name="metadataReaderFactory" ref="org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory"/>
  </bean>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="org.springframework.context.event.internalEventListenerFactory" class="org.springframework.context.event.DefaultEventListenerFactory">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by org.springframework.boot.SpringApplication -->
  <bean id="org.springframework.context.event.internalEventListenerProcessor" class="org.springframework.context.event.EventListenerMethodProcessor">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$ParameterNamesModuleConfiguration.parameterNamesModule(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="parameterNamesModule"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$ParameterNamesModuleConfiguration"
        factory-method="parameterNamesModule"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="com.fasterxml.jackson.module.paramnames.ParameterNamesModule"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration.preserveErrorControllerTargetClassPostProcessor(), under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="preserveErrorControllerTargetClassPostProcessor" class="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration"
        autowire="constructor"
        factory-method="preserveErrorControllerTargetClassPostProcessor"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration$PreserveErrorControllerTargetClassPostProcessor"/>
  </bean>

  <!-- added by @ComponentScan -->
  <bean id="priceController" class="example.orders.PriceController"
        scope="singleton">
    <?spring-dump-inject "constructor parameter prices" example.orders.PriceList resolved priceList?>
  </bean>

  <bean id="priceList" class="example.orders.PriceList">
    <constructor-arg value="${orders.currency}"/>
    <constructor-arg ref="cents"/>
    <?spring-dump-bind constructor-arg[0] PriceList(String,Map) 0?>
    <?spring-dump-bind constructor-arg[1] PriceList(String,Map) 1?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.propertySourcesPlaceholderConfigurer(), under org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration -->
  <bean id="propertySourcesPlaceholderConfigurer" class="org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration"
        autowire="constructor"
        factory-method="propertySourcesPlaceholderConfigurer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.context.support.PropertySourcesPlaceholderConfigurer"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter.requestContextFilter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="requestContextFilter" class="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter"
        autowire="constructor"
        factory-method="requestContextFilter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.filter.RequestContextFilter"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.requestMappingHandlerAdapter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="requestMappingHandlerAdapter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="requestMappingHandlerAdapter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter"/>
    <?spring-dump-inject "factory method parameter contentNegotiationManager" org.springframework.web.accept.ContentNegotiationManager resolved mvcContentNegotiationManager?>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter validator" org.springframework.validation.Validator resolved mvcValidator?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.requestMappingHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="requestMappingHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="requestMappingHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping"/>
    <?spring-dump-inject "factory method parameter contentNegotiationManager" org.springframework.web.accept.ContentNegotiationManager resolved mvcContentNegotiationManager?>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter resourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.resourceHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="resourceHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="resourceHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.HandlerMapping"/>
    <?spring-dump-inject "factory method parameter contentNegotiationManager" org.springframework.web.accept.ContentNegotiationManager resolved mvcContentNegotiationManager?>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter resourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration.restClientBuilder(), under org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration -->
  <bean id="restClientBuilder"
        scope="prototype"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration"
        factory-method="restClientBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.client.RestClient$Builder"/>
    <?spring-dump-inject "factory method parameter restClientBuilderConfigurer" org.springframework.boot.autoconfigure.web.client.RestClientBuilderConfigurer resolved restClientBuilderConfigurer?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration.restClientBuilderConfigurer(), under org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration -->
  <bean id="restClientBuilderConfigurer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration"
        factory-method="restClientBuilderConfigurer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.client.RestClientBuilderConfigurer"/>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactoryBuilder" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder<\u003f>>" deferred clientHttpRequestFactoryBuilder?>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactorySettings" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactorySettings> deferred clientHttpRequestFactorySettings?>
    <?spring-dump-inject "factory method parameter customizerProvider" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.client.RestClientCustomizer> deferred httpMessageConvertersRestClientCustomizer?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration.restClientSsl(), under org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration -->
  <bean id="restClientSsl"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestClientAutoConfiguration"
        factory-method="restClientSsl"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.client.AutoConfiguredRestClientSsl"/>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactoryBuilder" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder<\u003f>>" deferred clientHttpRequestFactoryBuilder?>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactorySettings" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactorySettings> deferred clientHttpRequestFactorySettings?>
    <?spring-dump-inject "factory method parameter sslBundles" org.springframework.boot.ssl.SslBundles resolved sslBundleRegistry?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration.restTemplateBuilder(), under org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration -->
  <bean id="restTemplateBuilder"
        lazy-init="true"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration"
        factory-method="restTemplateBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.web.client.RestTemplateBuilder"/>
    <?spring-dump-inject "factory method parameter restTemplateBuilderConfigurer" org.springframework.boot.autoconfigure.web.client.RestTemplateBuilderConfigurer resolved restTemplateBuilderConfigurer?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration.restTemplateBuilderConfigurer(), under org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration -->
  <bean id="restTemplateBuilderConfigurer"
        lazy-init="true"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.client.RestTemplateAutoConfiguration"
        factory-method="restTemplateBuilderConfigurer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.client.RestTemplateBuilderConfigurer"/>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactoryBuilder" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactoryBuilder<\u003f>>" deferred clientHttpRequestFactoryBuilder?>
    <?spring-dump-inject "factory method parameter clientHttpRequestFactorySettings" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.http.client.ClientHttpRequestFactorySettings> deferred clientHttpRequestFactorySettings?>
    <?spring-dump-inject "factory method parameter messageConverters" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.http.HttpMessageConverters> deferred messageConverters?>
    <?spring-dump-inject "factory method parameter restTemplateCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.client.RestTemplateCustomizer> deferred?>
    <?spring-dump-inject "factory method parameter restTemplateRequestCustomizers" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.client.RestTemplateRequestCustomizer<\u003f>>" deferred?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.routerFunctionMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="routerFunctionMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="routerFunctionMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.function.support.RouterFunctionMapping"/>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter resourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="server-org.springframework.boot.autoconfigure.web.ServerProperties" class="org.springframework.boot.autoconfigure.web.ServerProperties"
        scope="singleton"/>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration.servletWebServerFactoryCustomizer(), under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="servletWebServerFactoryCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration"
        factory-method="servletWebServerFactoryCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryCustomizer"/>
    <?spring-dump-inject "factory method parameter serverProperties" org.springframework.boot.autoconfigure.web.ServerProperties resolved server-org.springframework.boot.autoconfigure.web.ServerProperties?>
    <?spring-dump-inject "factory method parameter webListenerRegistrars" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.servlet.WebListenerRegistrar> deferred?>
    <?spring-dump-inject "factory method parameter cookieSameSiteSuppliers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.servlet.server.CookieSameSiteSupplier> deferred?>
    <?spring-dump-inject "factory method parameter sslBundles" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.ssl.SslBundles> deferred sslBundleRegistry?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$SimpleAsyncTaskExecutorBuilderConfiguration.simpleAsyncTaskExecutorBuilder(), under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="simpleAsyncTaskExecutorBuilder"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$SimpleAsyncTaskExecutorBuilderConfiguration"
        factory-method="simpleAsyncTaskExecutorBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.task.SimpleAsyncTaskExecutorBuilder"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$SimpleAsyncTaskSchedulerBuilderConfiguration.simpleAsyncTaskSchedulerBuilder(), under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="simpleAsyncTaskSchedulerBuilder"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$SimpleAsyncTaskSchedulerBuilderConfiguration"
        factory-method="simpleAsyncTaskSchedulerBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.task.SimpleAsyncTaskSchedulerBuilder"/>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.simpleControllerHandlerAdapter(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="simpleControllerHandlerAdapter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="simpleControllerHandlerAdapter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter"/>
  </bean>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.http.client.HttpClientAutoConfiguration -->
  <bean id="spring.http.client-org.springframework.boot.autoconfigure.http.client.HttpClientProperties" class="org.springframework.boot.autoconfigure.http.client.HttpClientProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.info.ProjectInfoAutoConfiguration -->
  <bean id="spring.info-org.springframework.boot.autoconfigure.info.ProjectInfoProperties" class="org.springframework.boot.autoconfigure.info.ProjectInfoProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="spring.jackson-org.springframework.boot.autoconfigure.jackson.JacksonProperties" class="org.springframework.boot.autoconfigure.jackson.JacksonProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration -->
  <bean id="spring.lifecycle-org.springframework.boot.autoconfigure.context.LifecycleProperties" class="org.springframework.boot.autoconfigure.context.LifecycleProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration -->
  <bean id="spring.mvc-org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties" class="org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration -->
  <bean id="spring.servlet.multipart-org.springframework.boot.autoconfigure.web.servlet.MultipartProperties" class="org.springframework.boot.autoconfigure.web.servlet.MultipartProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration -->
  <bean id="spring.sql.init-org.springframework.boot.autoconfigure.sql.init.SqlInitializationProperties" class="org.springframework.boot.autoconfigure.sql.init.SqlInitializationProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="spring.ssl-org.springframework.boot.autoconfigure.ssl.SslProperties" class="org.springframework.boot.autoconfigure.ssl.SslProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="spring.task.execution-org.springframework.boot.autoconfigure.task.TaskExecutionProperties" class="org.springframework.boot.autoconfigure.task.TaskExecutionProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="spring.task.scheduling-org.springframework.boot.autoconfigure.task.TaskSchedulingProperties" class="org.springframework.boot.autoconfigure.task.TaskSchedulingProperties"
        scope="singleton"/>

  <!-- added by org.springframework.boot.context.properties.EnableConfigurationPropertiesRegistrar, under org.springframework.boot.autoconfigure.web.servlet.error.ErrorMvcAutoConfiguration -->
  <bean id="spring.web-org.springframework.boot.autoconfigure.web.WebProperties" class="org.springframework.boot.autoconfigure.web.WebProperties"
        scope="singleton"/>

  <!-- added by @Bean org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration.sslBundleRegistry(), under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="sslBundleRegistry"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration"
        factory-method="sslBundleRegistry"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.ssl.DefaultSslBundleRegistry"/>
    <?spring-dump-inject "factory method parameter sslBundleRegistrars" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.autoconfigure.ssl.SslBundleRegistrar> deferred sslPropertiesSslBundleRegistrar?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration.sslPropertiesSslBundleRegistrar(), under org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration -->
  <bean id="sslPropertiesSslBundleRegistrar"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration"
        factory-method="sslPropertiesSslBundleRegistrar"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.ssl.SslPropertiesBundleRegistrar"/>
    <?spring-dump-inject "factory method parameter fileWatcher" org.springframework.boot.autoconfigure.ssl.FileWatcher resolved fileWatcher?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$Jackson2ObjectMapperBuilderCustomizerConfiguration.standardJacksonObjectMapperBuilderCustomizer(), under org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration -->
  <bean id="standardJacksonObjectMapperBuilderCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$Jackson2ObjectMapperBuilderCustomizerConfiguration"
        factory-method="standardJacksonObjectMapperBuilderCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration$Jackson2ObjectMapperBuilderCustomizerConfiguration$StandardJackson2ObjectMapperBuilderCustomizer"/>
    <?spring-dump-inject "factory method parameter jacksonProperties" org.springframework.boot.autoconfigure.jackson.JacksonProperties resolved spring.jackson-org.springframework.boot.autoconfigure.jackson.JacksonProperties?>
    <?spring-dump-inject "factory method parameter modules" org.springframework.beans.factory.ObjectProvider<com.fasterxml.jackson.databind.Module> deferred
      parameterNamesModule
      jsonMixinModule
      jsonComponentModule
    ?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration$StringHttpMessageConverterConfiguration.stringHttpMessageConverter(), under org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration -->
  <bean id="stringHttpMessageConverter"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration$StringHttpMessageConverterConfiguration"
        factory-method="stringHttpMessageConverter"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.http.converter.StringHttpMessageConverter"/>
    <?spring-dump-inject "factory method parameter environment" org.springframework.core.env.Environment resolved environment?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.themeResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="themeResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="themeResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.ThemeResolver"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$ThreadPoolTaskExecutorBuilderConfiguration.threadPoolTaskExecutorBuilder(), under org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration -->
  <bean id="threadPoolTaskExecutorBuilder"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskExecutorConfigurations$ThreadPoolTaskExecutorBuilderConfiguration"
        factory-method="threadPoolTaskExecutorBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.task.ThreadPoolTaskExecutorBuilder"/>
    <?spring-dump-inject "factory method parameter properties" org.springframework.boot.autoconfigure.task.TaskExecutionProperties resolved spring.task.execution-org.springframework.boot.autoconfigure.task.TaskExecutionProperties?>
    <?spring-dump-inject "factory method parameter threadPoolTaskExecutorCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.task.ThreadPoolTaskExecutorCustomizer> deferred?>
    <?spring-dump-inject "factory method parameter taskDecorator" org.springframework.beans.factory.ObjectProvider<org.springframework.core.task.TaskDecorator> deferred?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$ThreadPoolTaskSchedulerBuilderConfiguration.threadPoolTaskSchedulerBuilder(), under org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration -->
  <bean id="threadPoolTaskSchedulerBuilder"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.task.TaskSchedulingConfigurations$ThreadPoolTaskSchedulerBuilderConfiguration"
        factory-method="threadPoolTaskSchedulerBuilder"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.task.ThreadPoolTaskSchedulerBuilder"/>
    <?spring-dump-inject "factory method parameter properties" org.springframework.boot.autoconfigure.task.TaskSchedulingProperties resolved spring.task.scheduling-org.springframework.boot.autoconfigure.task.TaskSchedulingProperties?>
    <?spring-dump-inject "factory method parameter taskDecorator" org.springframework.beans.factory.ObjectProvider<org.springframework.core.task.TaskDecorator> deferred?>
    <?spring-dump-inject "factory method parameter threadPoolTaskSchedulerCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer> deferred?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryConfiguration$EmbeddedTomcat.tomcatServletWebServerFactory(), under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="tomcatServletWebServerFactory"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryConfiguration$EmbeddedTomcat"
        factory-method="tomcatServletWebServerFactory"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory"/>
    <?spring-dump-inject "factory method parameter connectorCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.embedded.tomcat.TomcatConnectorCustomizer> deferred?>
    <?spring-dump-inject "factory method parameter contextCustomizers" org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.embedded.tomcat.TomcatContextCustomizer> deferred?>
    <?spring-dump-inject "factory method parameter protocolHandlerCustomizers" "org.springframework.beans.factory.ObjectProvider<org.springframework.boot.web.embedded.tomcat.TomcatProtocolHandlerCustomizer<\u003f>>" deferred?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$TomcatConfiguration.tomcatServletWebServerFactoryCustomizer(), under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="tomcatServletWebServerFactoryCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$TomcatConfiguration"
        factory-method="tomcatServletWebServerFactoryCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.TomcatServletWebServerFactoryCustomizer"/>
    <?spring-dump-inject "factory method parameter serverProperties" org.springframework.boot.autoconfigure.web.ServerProperties resolved server-org.springframework.boot.autoconfigure.web.ServerProperties?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration$TomcatWebServerFactoryCustomizerConfiguration.tomcatWebServerFactoryCustomizer(), under org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration -->
  <bean id="tomcatWebServerFactoryCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.embedded.EmbeddedWebServerFactoryCustomizerAutoConfiguration$TomcatWebServerFactoryCustomizerConfiguration"
        factory-method="tomcatWebServerFactoryCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.embedded.TomcatWebServerFactoryCustomizer"/>
    <?spring-dump-inject "factory method parameter environment" org.springframework.core.env.Environment resolved environment?>
    <?spring-dump-inject "factory method parameter serverProperties" org.springframework.boot.autoconfigure.web.ServerProperties resolved server-org.springframework.boot.autoconfigure.web.ServerProperties?>
  </bean>

  <!-- added by @Bean org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport.viewControllerHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="viewControllerHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="viewControllerHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.HandlerMapping"/>
    <?spring-dump-inject "factory method parameter conversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter resourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.viewNameTranslator(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="viewNameTranslator"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="viewNameTranslator"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.RequestToViewNameTranslator"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter.viewResolver(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="viewResolver"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$WebMvcAutoConfigurationAdapter"
        factory-method="viewResolver"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.web.servlet.view.ContentNegotiatingViewResolver"/>
  </bean>

  <!-- added by org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration$BeanPostProcessorsRegistrar, under org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration -->
  <bean id="webServerFactoryCustomizerBeanPostProcessor" class="org.springframework.boot.web.server.WebServerFactoryCustomizerBeanPostProcessor">
    <meta key="spring-dump:synthetic" value="true"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration$TomcatWebSocketConfiguration.websocketServletWebServerCustomizer(), under org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration -->
  <bean id="websocketServletWebServerCustomizer"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.websocket.servlet.WebSocketServletAutoConfiguration$TomcatWebSocketConfiguration"
        factory-method="websocketServletWebServerCustomizer"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.websocket.servlet.TomcatWebSocketServletWebServerCustomizer"/>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.welcomePageHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="welcomePageHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="welcomePageHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.WelcomePageHandlerMapping"/>
    <?spring-dump-inject "factory method parameter mvcConversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter mvcResourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <!-- added by @Bean org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration.welcomePageNotAcceptableHandlerMapping(), under org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration -->
  <bean id="welcomePageNotAcceptableHandlerMapping"
        autowire="constructor"
        factory-bean="org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration$EnableWebMvcConfiguration"
        factory-method="welcomePageNotAcceptableHandlerMapping"
        destroy-method="(inferred)">
    <meta key="spring-dump:factory-method-returns" value="org.springframework.boot.autoconfigure.web.servlet.WelcomePageNotAcceptableHandlerMapping"/>
    <?spring-dump-inject "factory method parameter mvcConversionService" org.springframework.format.support.FormattingConversionService resolved mvcConversionService?>
    <?spring-dump-inject "factory method parameter mvcResourceUrlProvider" org.springframework.web.servlet.resource.ResourceUrlProvider resolved mvcResourceUrlProvider?>
  </bean>

  <alias name="applicationTaskExecutor" alias="bootstrapExecutor"/>

  <?spring-dump-order WebServerFactoryCustomizers
    websocketServletWebServerCustomizer
    tomcatServletWebServerFactoryCustomizer
    servletWebServerFactoryCustomizer
    tomcatWebServerFactoryCustomizer
    localeCharsetMappingsCustomizer
  ?>
  <?spring-dump-order bean-post-processors
    webServerFactoryCustomizerBeanPostProcessor
    errorPageRegistrarBeanPostProcessor
  ?>
  <?spring-dump-order exception-resolvers
    errorAttributes
    handlerExceptionResolver
  ?>
  <?spring-dump-order factory-post-processors
    bootstrapExecutorAliasPostProcessor
    preserveErrorControllerTargetClassPostProcessor
    forceAutoProxyCreatorToUseClassProxying
  ?>
  <?spring-dump-order handler-mappings
    welcomePageHandlerMapping
    welcomePageNotAcceptableHandlerMapping
    requestMappingHandlerMapping
    viewControllerHandlerMapping
    beanNameHandlerMapping
    routerFunctionMapping
    resourceHandlerMapping
    defaultServletHandlerMapping
  ?>
  <?spring-dump-order view-resolvers
    beanNameViewResolver
    mvcViewResolver
    defaultViewResolver
    viewResolver
  ?>

</beans>
