import test from 'ava';
import { beans, jars, project } from '../support/project.js';

const context = beans(`<security:http>
  <security:intercept-url pattern="/admin/**" access="hasRole('ADMIN')"/>
  <security:intercept-url pattern="/**" access="isAuthenticated()"/>
  <security:form-login/>
  <security:remember-me/>
</security:http>
<security:authentication-manager>
  <security:authentication-provider>
    <security:user-service>
      <security:user name="clerk" password="{noop}till" authorities="ROLE_USER"/>
    </security:user-service>
  </security:authentication-provider>
</security:authentication-manager>`);

test('a Spring Security context passes ten checks, and fails when an access rule changes', async (t) => {
  const shop = project(t, {
    '.spring-dumprc.json': {
      classpath: jars('app-security'),
      contexts: { security: { files: ['security.xml'], stage: 'processed' } },
    },
    'security.xml': context,
  });
  const dumped = await shop.run(['dump']);
  t.is(dumped.exitCode, 0);
  t.regex(dumped.stderr, /warning literal-secret: "\S*password"/);
  t.regex(shop.read('spring-dump/security.xml'), /RememberMeAuthenticationFilter/);
  for (let round = 0; round < 10; round++) {
    t.like(await shop.run(['check']), { exitCode: 0, stdout: 'security: no changes (spring-dump/security.xml)\n' });
  }
  shop.edit('security.xml', "hasRole('ADMIN')", 'permitAll');
  const { exitCode, stdout } = await shop.run(['check']);
  t.is(exitCode, 1);
  t.regex(stdout, /<security:http> security\.xml:2\n.*- "hasRole\('ADMIN'\)"\n +\+ "permitAll"/s);
});
