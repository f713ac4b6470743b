import test from 'ava';
import { hideInText } from '../../../core/src/util/secret-text.js';
import { isSecretName } from '../../../core/src/util/secrets.js';

/** «…» marks what has to go. */
const texts = [
  'jdbc:mysql://db:3306/shop?user=app&password=«p4ss»&ssl=true',
  'jdbc:sqlserver://db;user=app;Password={«a;b»};encrypt=true',
  'Server=db;Uid=app;Pwd=«word»;Database=shop',
  'password=«one two»;user=app',
  'jdbc:oracle:thin:scott/«tiger»@db:1521:shop',
  'amqp://guest:«p@ss»@broker:5672/vhost',
  'redis://:«s/3»@cache',
  'mongodb://${user:app}:«pw»@a:1,b:2/shop',
  'https://«0123456789abcdefghijklmn»@git.example/shop',
  'https://maps.example/api?key=«0123456789abcdef»&zoom=3',
  '\n  mail.user=app\n  mail.smtp.password = «a b&c»\n  mail.port=25\n',
  'token: «abc»\nsize: 3',
  'key.password=«long\\\n  line»\nnext=1',
  '{"user": "app", "clientSecret": "«a\\"b»"}',
  '<a:auth xmlns:a="urn:a"><a:User>betty</a:User><a:Password xmlns:b="urn:b"> «pw» </a:Password></a:auth>',
  '<store type="JKS" password=\'«pw»\' file="trust.jks"/>',
  '<property value="«pw»" name="password"/><property name="user" value="app"/>',
  '<entry key="secret"><value><![CDATA[«a<b»]]></value></entry>',
  '<user name="clerk" password="«till»" authorities="ROLE_USER"/>',
  'org.w3c.dom.Element(name="{urn:a}Password", text="«pw»")',
  'LoginModule required username="app" password="«pw»";',
  '-Xmx1g -Ddb.password=«pw» --token «abc» --verbose',
  '${db.password:«dev»} and ${db.user:app}',
  'clerk=«till»,ROLE_USER\nboss=«{noop}x»,ROLE_ADMIN',
  'Bearer «abc123def456»',
  '-----BEGIN RSA PRIVATE KEY-----\n«MIIB\nAAAA»\n-----END RSA PRIVATE KEY-----',
  'cannot connect (password=«pw»), giving up',
  // None of these holds a secret.
  '<keyStore password="${ts.password}" resource="trust.jks"/>',
  'jdbc:x://db?password=${db.password}&ssl=true',
  'sftp:host?password={{sftp.password}}&delay=5',
  '<tokenize token=","/><tokenize token="\\r\\n"/>',
  'ftp://${user}:${password}@host',
  'http://host:8080/users/a@b.example',
  'http://${host}:${port}/to/a@b.example',
  'select name from users where password = ? and token=:token',
  "user.password == 'x'",
  'Give it one with --property db.password=VALUE.',
  'Basic authentication failed',
  'privateKey=classpath:key.pem\nuseToken=true\nmaxTokens=100',
  '/admin/**=ROLE_ADMIN,ROLE_USER\nedit=ROLE_ADMIN,ROLE_USER',
];

test('secrets are found inside texts, and nothing beside them', (t) => {
  for (const marked of texts) t.is(hideInText(marked.replace(/[«»]/g, '')), marked.replace(/«.*?»/gs, '[secret]'));
});

test('names of secrets are told from names that only mention one', (t) => {
  const secret = ['dbPassword', 'mail.smtp.pass', 'API_KEY', 'Authorization', 'keystorePass', 'client-secret', 'pin'];
  const plain = ['tokenStore', 'passwordParameter', 'cacheKey', 'bypass', 'mapping', 'maxTokens', '/oauth/token'];
  t.deepEqual([...secret, ...plain].filter(isSecretName), secret);
});
