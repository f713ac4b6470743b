// Every connection here is aimed at the loopback servers of this file, and every look-up at its hosts file.
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { hostname } from 'node:os';
import test from 'ava';
import { jdks } from '../../../test/conformance/scans.js';
import { beans, jars } from '../../../test/support/project.js';
import { openClasspath } from '../../core/src/classpath/open.js';
import { runInitializers } from '../src/initializers.js';
import { errorOf, handler, namesOf, workspace } from './support.js';

const seen = { connections: 0, datagrams: 0, paths: [] };
const server = http.createServer((request, response) => {
  seen.paths.push(request.url);
  response.setHeader('content-type', 'application/json');
  response.end(JSON.stringify(issuerSettings));
});
server.on('connection', () => seen.connections++);
await once(server.listen(0, '127.0.0.1').unref(), 'listening');
const udp = dgram.createSocket('udp4').on('message', () => seen.datagrams++);
await once(udp.bind(0, '127.0.0.1').unref(), 'listening');

const [port, udpPort] = [server.address().port, udp.address().port];
const issuer = `http://127.0.0.1:${port}`;
const issuerSettings = {
  issuer,
  authorization_endpoint: `${issuer}/authorize`,
  token_endpoint: `${issuer}/token`,
  jwks_uri: `${issuer}/keys`,
  subject_types_supported: ['public'],
};

const at = (number) => `new java.net.InetSocketAddress("127.0.0.1", ${number})`;
const connects = `connect to 127.0.0.1:${port}`;
const sends = `send a datagram to 127.0.0.1:${udpPort}`;

/** Each way has its code, and what the diagnostic says of it. The classes are compiled for Java 8. */
const ways = {
  socket: [`new java.net.Socket("127.0.0.1", ${port}).close();`, connects],
  channel: [`java.nio.channels.SocketChannel.open(${at(port)}).close();`, connects],
  async: [`java.nio.channels.AsynchronousSocketChannel.open().connect(${at(port)}).get();`, connects],
  url: [`new java.net.URL("${issuer}").openStream().close();`, connects],
  client: [
    `Class<?> client = http("Client"), request = http("Request"), body = http("Response$BodyHandler");
     Object builder = request.getMethod("newBuilder", java.net.URI.class).invoke(null, new java.net.URI("${issuer}"));
     client.getMethod("send", request, body).invoke(client.getMethod("newHttpClient").invoke(null),
         http("Request$Builder").getMethod("build").invoke(builder),
         http("Response$BodyHandlers").getMethod("discarding").invoke(null));`,
    connects,
  ],
  thread: [
    `java.util.concurrent.CompletableFuture.runAsync(() -> {
       try { new java.net.Socket("127.0.0.1", ${port}).close(); } catch (Throwable swallowed) {}
     }).get();`,
    connects,
  ],
  datagram: [`new java.net.DatagramSocket().send(new java.net.DatagramPacket(new byte[1], 1, ${at(udpPort)}));`, sends],
  datagramChannel: [
    `java.nio.channels.DatagramChannel.open().send(java.nio.ByteBuffer.allocate(1), ${at(udpPort)});`,
    sends,
  ],
  lookup: ['java.net.InetAddress.getByName("db.shop.test");', 'look up db.shop.test'],
  reverse: ['java.net.InetAddress.getByName("192.0.2.1").getHostName();', 'look up 192.0.2.1'],
  named: [`new java.net.Socket("db.shop.test", ${port}).close();`, /(look up|connect to) db\.shop\.test/],
};

const swallowing = Object.entries(ways).map(([name, [code]]) => [
  name,
  `try { ${code} } catch (Throwable swallowed) {} add("a", "b");`,
]);
const { java, contexts, files } = handler(
  {
    ...Object.fromEntries(swallowing),
    own: `java.net.InetAddress own = java.net.InetAddress.getLocalHost();
      own.getCanonicalHostName();
      java.net.InetAddress.getAllByName(own.getHostName());
      java.net.InetAddress.getByName("localhost");
      java.nio.channels.Selector.open().close();
      add("a", "b");`,
    unix: `java.nio.channels.SocketChannel.open((java.net.SocketAddress) Class.forName("java.net.UnixDomainSocketAddress")
        .getMethod("of", String.class).invoke(null, "own.sock")).close();`,
    fails: `new java.net.Socket("127.0.0.1", ${port}).close(); throw new Exception("a bad answer");`,
  },
  'static Class<?> http(String name) throws Exception { return Class.forName("java.net.http.Http" + name); }',
);
const initializer = `public class Starter implements org.springframework.web.WebApplicationInitializer {
  public void onStartup(javax.servlet.ServletContext context) { try { ${ways.url[0]} } catch (Throwable swallowed) {} }
}`;
const shop = await workspace(files, [java, initializer]);
// Names are looked up in this file, so no name server is asked.
fs.writeFileSync(shop.at('hosts'), `127.0.0.1 localhost db.shop.test ${hostname()}\n`);
const hosts = `-Djdk.net.hosts.file=${shop.at('hosts')}`;

function expand(names, network, { jvmArgs = [], ...options } = {}) {
  const chosen = Object.fromEntries(names.map((name) => [name, { ...contexts[name], network }]));
  return shop.expand(chosen, { ...options, jvmArgs: [hosts, ...jvmArgs] });
}

function namesAttempt(t, diagnostic, name, severity) {
  t.like(diagnostic, { id: 'network', severity, location: { file: shop.at(`${name}.xml`) } }, name);
  t.regex(diagnostic.message, new RegExp(`^the handler of <x:${name}> tried to `));
  t.regex(diagnostic.message, new RegExp(ways[name][1]));
  t.regex(diagnostic.notes[0], /^in shop\.Handler\.\S+ \(Handler\.java:\d+\)$/, name);
}

async function refuses(t, names, options) {
  const before = structuredClone(seen);
  const outcomes = await expand([...names, 'own'], false, options);
  for (const name of names) {
    namesAttempt(t, errorOf(outcomes[name]), name, 'error');
    t.regex(errorOf(outcomes[name]).remedy, /"network": true/);
  }
  t.deepEqual([namesOf(outcomes.own), outcomes.own.warnings], [['a'], []]);
  t.deepEqual(seen, before);
}

for (const { home, version } of jdks()) {
  test.serial(`each way to the network is refused on Java ${version}, though the code swallows errors`, (t) =>
    refuses(t, Object.keys(ways), { java: home }),
  );
}

test.serial("the socket classes of Java 8, which Java 17 still has, are watched through that Java's flag", (t) => {
  const probe = new URL('../../../dist/probe/probe.jar', import.meta.url).pathname;
  const jvmArgs = ['-Djdk.net.usePlainSocketImpl', '-Djdk.net.usePlainDatagramSocketImpl', `-javaagent:${probe}`];
  return refuses(t, ['socket', 'datagram'], { jvmArgs });
});

test.serial('an allowed attempt goes ahead, and is one warning', async (t) => {
  const before = structuredClone(seen);
  const names = ['client', 'datagram', 'named'];
  const outcomes = await expand([...names, 'fails'], true);
  for (const name of names) {
    t.is(outcomes[name].warnings.length, 1, name);
    namesAttempt(t, outcomes[name].warnings[0], name, 'warning');
  }
  t.true(seen.paths.length > before.paths.length && seen.datagrams > before.datagrams);
  t.like(outcomes.fails.diagnostics, [{ id: 'handler-failed' }, { id: 'network', severity: 'warning' }]);
});

test.serial('a context may not use the connection that an earlier one was allowed', async (t) => {
  const { first, url } = await shop.expand({ first: contexts.url, url: { ...contexts.url, network: false } });
  t.like(first.warnings, [{ id: 'network' }]);
  namesAttempt(t, errorOf(url), 'url', 'error');
});

test.serial('an initializer of a web application is refused, or named', async (t) => {
  const startup = { root: shop.dir, webappFolder: shop.dir, initializers: ['shop.Starter'], servlets: [] };
  const classpath = openClasspath(shop.classpath('spring-4.3'));
  const run = (network) => runInitializers({ ...startup, parameters: {}, envEntries: {}, network }, { classpath });
  const before = structuredClone(seen);
  const { diagnostics } = await t.throwsAsync(run(false));
  t.like(diagnostics, [{ id: 'network', severity: 'error' }]);
  t.regex(diagnostics[0].notes[0], /^in shop\.Starter\.onStartup/);
  t.deepEqual(seen, before);
  t.like((await run(true)).warnings, [{ id: 'network', severity: 'warning' }]);
});

test.serial('a Unix socket is refused too', async (t) => {
  const local = net.createServer(() => t.fail('it connected'));
  if (process.platform !== 'win32') await once(local.listen(shop.at('own.sock')), 'listening');
  t.teardown(() => local.close());
  t.regex(errorOf((await expand(['unix'], false)).unix).message, /tried to connect to own\.sock, and was stopped/);
});

test.serial('a Java that cannot watch the network runs only contexts that may use it', async (t) => {
  const { own, refusing } = await shop.expand(
    { own: contexts.own, refusing: { ...contexts.own, network: false } },
    { jvmArgs: [hosts, '--limit-modules=java.desktop,java.sql'] },
  );
  t.deepEqual(namesOf(own), ['a']);
  t.regex(errorOf(refusing).message, /cannot keep the project's code off the network: .*java\.instrument/);
});

test.serial("Spring Security's issuer-uri is named, refused, or asked for as a property", async (t) => {
  const xml = beans(
    `<sec:client-registrations>
      <sec:client-registration registration-id="shop" client-id="web" provider-id="idp"/>
      <sec:provider provider-id="idp" issuer-uri="\${idp.url}"/>
    </sec:client-registrations>`,
    'xmlns:sec="http://www.springframework.org/schema/security"',
  );
  const given = { xml, validate: false, properties: { 'idp.url': issuer } };
  const options = { roots: jars('oauth2-client') };
  seen.paths = [];
  const { unset, refused } = await shop.expand(
    { unset: { xml, validate: false }, refused: { ...given, network: false } },
    options,
  );
  t.regex(errorOf(unset).remedy, /\$\{idp\.url}.*"properties"/);
  t.is(errorOf(refused).message, `the handler of <sec:client-registrations> tried to ${connects}, and was stopped`);
  t.regex(errorOf(refused).notes.join('\n'), /^called from org\.springframework\.security\./m);
  t.deepEqual(seen.paths, []);
  const { allowed } = await shop.expand({ allowed: given }, options);
  t.like(allowed.warnings, [{ id: 'network' }]);
  t.is(seen.paths[0], '/.well-known/openid-configuration');
});
