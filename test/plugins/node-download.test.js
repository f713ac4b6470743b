import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { zipSync } from 'fflate';
import { pluginJar } from '../../packages/runner/src/discovery/plugin-files.js';
import { distribution, listen, nodeMirror, pinnedVersion, release, serving } from '../support/node-mirror.js';
import { project } from '../support/project.js';

const tools = project({ teardown: (cleanup) => test.after.always(cleanup) }, { [`${distribution}/bin/node`]: 'small' });
const archiveName = `${distribution}.tar.gz`;
const tar = (entry) => execFileSync('tar', ['-czf', '-', entry], { cwd: tools.dir });
const small = release({ [archiveName]: tar(distribution) });
const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`;

test.before(() =>
  execa('javac', [
    '-J-XX:TieredStopAtLevel=1',
    '-cp',
    pluginJar('gradle'),
    '-d',
    tools.dir,
    path.join(import.meta.dirname, 'Download.java'),
  ]),
);

/** Resolves to what was printed. `properties` are those of the JVM. */
async function download(cache, fields, properties = {}) {
  const pairs = (object) => Object.entries(object).map((pair) => pair.join('='));
  const { stdout } = await execa('java', [
    ...['-XX:TieredStopAtLevel=1', ...pairs(properties).map((pair) => `-D${pair}`)],
    ...['-cp', tools.dir + path.delimiter + pluginJar('gradle'), 'io.github.springdump.shim.Download'],
    ...[cache.dir, ...pairs(fields)],
  ]);
  return stdout;
}

/** Lets through what has the password, and only to the one loopback port. Resolves to `{ port, passed }`. */
async function proxyTo(t, target, password) {
  const passed = [];
  const admits = ({ headers }) => headers['proxy-authorization'] === (password && basic(`ann:${password}`));
  const server = http.createServer((request, response) => {
    if (!admits(request)) return response.writeHead(407).end();
    passed.push(request.url);
    http.get({ host: '127.0.0.1', port: target, path: new URL(request.url).pathname }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode)),
    );
  });
  server.on('connect', (request, client) => {
    client.on('error', () => client.destroy());
    if (!admits(request)) return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    passed.push(request.url);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    const upstream = net.connect(target, '127.0.0.1').on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  });
  return { port: await listen(t, server), passed };
}

test('builds that start together download once, and the Node then serves offline', async (t) => {
  const { url, requests } = await nodeMirror(t);
  const cache = project(t);
  const offline = { nodeDownloadRoot: url, offline: true };
  t.regex(await download(cache, offline), /not downloaded yet, and the build is offline/);
  t.deepEqual(requests, []);
  const printed = await Promise.all([1, 2, 3].map(() => download(cache, { nodeDownloadRoot: `${url}/` })));
  const node = cache.at(`${distribution}/node`);
  t.deepEqual(printed.sort(), [node, node, `Downloading ${url}/${pinnedVersion}/${archiveName}\n${node}`].sort());
  t.is(await download(cache, offline), node);
  t.deepEqual(requests, ['SHASUMS256.txt', archiveName]);
  t.is((await execa(node, ['--version'])).stdout, process.version);
  t.deepEqual(fs.readdirSync(cache.at(distribution)), ['lock', 'node']);
});

test('a download that is wrong leaves nothing behind, and the next one works', async (t) => {
  const cache = project(t);
  const from = async (files) => download(cache, { nodeDownloadRoot: (await nodeMirror(t, files)).url });
  const faults = [
    [{ ...small, [archiveName]: small[archiveName].subarray(0, 50) }, /its checksum is \w{64}, and SHASUMS256.txt has/],
    [{ ...small, 'SHASUMS256.txt': '<html>Log in</html>' }, /SHASUMS256.txt has no checksum for it/],
    [release({ [archiveName]: tar('io') }), /the archive lacks .*\/bin\/node/],
    [{}, /HTTP status 404 for .*SHASUMS256.txt\n.*-Dspring-dump\.nodeDownloadRoot=URL/],
  ];
  for (const [files, message] of faults) {
    t.regex(await from(files), message);
    t.deepEqual(fs.readdirSync(cache.at(distribution)), ['lock']);
  }
  t.regex(await download(cache, { nodeDownloadRoot: 'mirror' }), /nodeDownloadRoot is not an http, https or file URL/);
  await from(small);
  t.is(cache.read(`${distribution}/node`), 'small');
});

test('Windows gets the zip, and a Mac its own archive', async (t) => {
  const name = `node-${pinnedVersion}-win-x64`;
  const files = release({ [`${name}.zip`]: zipSync({ [`${name}/node.exe`]: Buffer.from('exe') }) });
  // A JVM that is told of another system cannot open sockets, so the mirror is a folder.
  const folder = project(
    t,
    Object.fromEntries(Object.entries(files).map(([file, bytes]) => [`${pinnedVersion}/${file}`, bytes])),
  );
  const url = pathToFileURL(folder.dir);
  const on = (system, arch) => download(project(t), { nodeDownloadRoot: url }, { 'os.name': system, 'os.arch': arch });
  t.is(fs.readFileSync((await on('Windows 11', 'amd64')).split('\n')[1], 'utf8'), 'exe');
  t.regex(await on('Mac OS X', 'aarch64'), /Downloading .*-darwin-arm64\.tar\.gz/);
});

test("a mirror's password is neither printed nor sent on where it redirects", async (t) => {
  const sent = [];
  const store = http.createServer(serving(small, [])).on('request', ({ headers }) => sent.push(headers.authorization));
  const storePort = await listen(t, store);
  const mirror = http.createServer(({ headers, url }, response) => {
    const status = headers.authorization === basic('ann:se@cret') ? 302 : 403;
    response.writeHead(status, { location: `http://127.0.0.1:${storePort}${url}` }).end();
  });
  const cache = project(t);
  const printed = await download(cache, {
    nodeDownloadRoot: `http://ann:se%40cret@127.0.0.1:${await listen(t, mirror)}/dist`,
  });
  t.is(cache.read(`${distribution}/node`), 'small');
  t.notRegex(printed, /cret/);
  t.deepEqual(sent, [undefined, undefined]);
});

test("http goes through the build's proxy, unless the host is exempt", async (t) => {
  const { url, requests } = await nodeMirror(t, small);
  const { port, passed } = await proxyTo(t, new URL(url).port, 'secret');
  const maven = {
    nodeDownloadRoot: url,
    proxyHost: '127.0.0.1',
    proxyPort: port,
    proxyUser: 'ann',
    proxyPassword: 'secret',
  };
  const gradle = Object.fromEntries(
    Object.entries({ ...maven, nonProxyHosts: '' }).map(([name, value]) => [`http.${name}`, value]),
  );
  await download(project(t), maven);
  t.is(passed.length, 2);
  await download(project(t), { nodeDownloadRoot: url }, gradle);
  t.is(passed.length, 4);
  await download(project(t), { ...maven, nonProxyHosts: 'localhost|127.*' });
  t.deepEqual([passed.length, requests.length], [4, 6]);
});

test('https goes through a tunnel, with or without a password, and the certificate is checked', async (t) => {
  const keys = tools.at('keys.p12');
  await execa('keytool', [
    ...['-J-XX:TieredStopAtLevel=1', '-genkeypair', '-keyalg', 'EC', '-keystore', keys, '-storepass', 'changeit'],
    ...['-dname', 'CN=mirror', '-ext', 'san=ip:127.0.0.1'],
  ]);
  const port = await listen(
    t,
    https.createServer({ pfx: fs.readFileSync(keys), passphrase: 'changeit' }, serving(small, [])),
  );
  const trust = { 'javax.net.ssl.trustStore': keys, 'javax.net.ssl.trustStorePassword': 'changeit' };
  const through = (proxy, login, properties) =>
    download(
      project(t),
      { nodeDownloadRoot: `https://127.0.0.1:${port}/dist`, proxyHost: '127.0.0.1', proxyPort: proxy.port, ...login },
      properties,
    );
  const [open, closed] = [await proxyTo(t, port), await proxyTo(t, port, 'secret')];
  const login = { proxyUser: 'ann', proxyPassword: 'secret' };
  t.regex(await through(open, {}, trust), /\/node$/);
  t.regex(await through(closed, login, trust), /\/node$/);
  t.deepEqual([open.passed[0], closed.passed[0]], [`127.0.0.1:${port}`, `127.0.0.1:${port}`]);
  t.regex(await through(closed, { ...login, proxyPassword: 'wrong' }, trust), /the proxy answered HTTP\/1.1 407/);
  t.regex(await through(closed, login, {}), /SSLHandshakeException/);
});
