// Other machines for a Spring Boot application's checks: another folder, another Java, and settings that Boot would obey.
import fs from 'node:fs';
import path from 'node:path';
import { jdks } from '../conformance/scans.js';
import { writeFiles } from './javac.js';

const hostile = 'spring.main.web-application-type=none\nspring.jmx.enabled=true\nspring.profiles.active=other\n';

/** Copies the project into the new folder `top`. Gives the copy, and the variables for the check numbered `index`. */
export function elsewhere({ dir, classpath }, top, index) {
  const copy = path.join(top, 'a copy');
  fs.cpSync(dir, copy, { recursive: true });
  writeFiles(top, {
    'a copy/config/application.properties': hostile,
    'a copy/compose.yaml': 'services: {}\n',
    'home/.config/spring-boot/spring-boot-devtools.properties': hostile,
  });
  const javas = jdks().filter(({ version }) => version >= 17);
  const env = {
    // The newest comes first, since the dump was made with the default.
    JAVA_HOME: javas.toSorted((a, b) => b.version - a.version)[index % javas.length].home,
    JAVA_TOOL_OPTIONS: `-Duser.home=${path.join(top, 'home')} -Dspring.main.lazy-initialization=true -Dspring.aop.auto=false`,
    SPRING_PROFILES_ACTIVE: 'other',
    SPRING_MAIN_WEB_APPLICATION_TYPE: 'none',
    SPRING_APPLICATION_JSON: '{"spring":{"jmx":{"enabled":true}}}',
    SPRING_CONFIG_NAME: 'other',
    SHOP_AUDIT_ENABLED: 'false',
    JOB_REPORT: 'false',
    KUBERNETES_SERVICE_HOST: '127.0.0.1',
    KUBERNETES_SERVICE_PORT: '1',
    VCAP_APPLICATION: '{}',
  };
  const moved = classpath.map((entry) => (entry.startsWith(dir + path.sep) ? copy + entry.slice(dir.length) : entry));
  return { dir: copy, classpath: moved, env };
}
