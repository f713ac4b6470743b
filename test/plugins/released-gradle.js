// A Gradle build as the first release's init wired it, with the snapshot that that release wrote.
import { pluginVersion } from '../../packages/runner/src/discovery/plugin-files.js';
import { beans } from '../support/project.js';

const infrastructure = (name, type) => `  <!-- from <context:annotation-config> -->
  <bean id="org.springframework.context.${name}" class="org.springframework.${type}">
    <meta key="spring-dump:role" value="infrastructure"/>
  </bean>
`;

export const releasedGradleFiles = {
  'settings.gradle': "include 'app'\n",
  'build.gradle': `buildscript {
    repositories { maven { url = uri(rootProject.file('node_modules/spring-dump/dist/repository')) } }
    dependencies { classpath('io.github.springdump:spring-dump-gradle-plugin:${pluginVersion()}') }
}

allprojects { apply plugin: 'io.github.springdump' }
`,
  'app/build.gradle': `apply plugin: 'java'
repositories { mavenCentral() }
dependencies { implementation 'org.springframework:spring-context:7.0.11' }
`,
  'app/src/main/java/shop/Shop.java': `package shop;
import org.springframework.context.annotation.*;
@Configuration public class Shop { @Bean String title() { return "Shop"; } }`,
  'app/src/main/resources/app.xml': beans('<context:annotation-config/><bean id="shop" class="shop.Shop"/>'),
  'app/spring-dump/app.xml': `<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

${infrastructure('annotation.internalAutowiredAnnotationProcessor', 'beans.factory.annotation.AutowiredAnnotationBeanPostProcessor')}
${infrastructure('annotation.internalConfigurationAnnotationProcessor', 'context.annotation.ConfigurationClassPostProcessor')}
${infrastructure('event.internalEventListenerFactory', 'context.event.DefaultEventListenerFactory')}
${infrastructure('event.internalEventListenerProcessor', 'context.event.EventListenerMethodProcessor')}
  <bean id="shop" class="shop.Shop"/>

</beans>
`,
};
