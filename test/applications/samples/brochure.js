import { allLines, contextFile, java, javaFile, webInf, webXml } from './sources.js';

/** The smallest web application: default file names, and a servlet that waits for its first request. */
export const brochure = {
  lines: allLines,
  launch: { kind: 'web' },
  edit: { file: javaFile('brochure.Pages'), from: '@Service', to: '@Service @Primary', bean: 'pages' },
  files: () => ({
    [`${webInf}/web.xml`]: webXml(`
      <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
      <servlet>
        <servlet-name>site</servlet-name>
        <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
      </servlet>
      <servlet-mapping><servlet-name>site</servlet-name><url-pattern>/</url-pattern></servlet-mapping>`),
    [`${webInf}/applicationContext.xml`]: contextFile('<context:component-scan base-package="brochure"/>'),
    [`${webInf}/site-servlet.xml`]: contextFile(`
      <context:component-scan base-package="site"/>
      <mvc:annotation-driven/>
      <mvc:default-servlet-handler/>`),
    ...java(['~beans.factory.annotation', '~context.annotation', '~stereotype', '~web.bind.annotation'], {
      'brochure.Pages': '@Service public class Pages { public String home() { return "Welcome"; } }',
      'site.Home': `@Controller public class Home {
        @Autowired brochure.Pages pages;
        @RequestMapping("/") @ResponseBody public String show() { return pages.home(); }
      }`,
    }),
  }),
};
