import { bootJava, bootLines, reactiveJars } from './boot-sources.js';
import { javaFile } from './sources.js';

/** A reactive application. */
export const bootFeed = {
  lines: bootLines,
  jars: reactiveJars,
  launch: { kind: 'boot', main: 'feed.Feed' },
  edit: { file: javaFile('feed.Feed'), from: '@Bean ', to: '@Bean @Lazy ', bean: 'routes' },
  files: () =>
    bootJava(
      {
        'feed.Feed': `@SpringBootApplication public class Feed {
          public static void main(String[] args) { SpringApplication.run(Feed.class, args); }
          @Bean RouterFunction<ServerResponse> routes() {
            return RouterFunctions.route().GET("/", request -> ServerResponse.ok().bodyValue("news")).build();
          }
        }`,
      },
      '~web.reactive.function.server',
    ),
};
