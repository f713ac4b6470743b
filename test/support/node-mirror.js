// A loopback server with the layout of Node's official distribution, and a PATH on which there is no Node.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { root } from '../../scripts/root.js';

const source = path.join(root, 'packages/shim/src/main/java/io/github/springdump/shim/NodeDownload.java');
export const pinnedVersion = /VERSION = "(.*)"/.exec(fs.readFileSync(source, 'utf8'))[1];
export const distribution = `node-${pinnedVersion}-${process.platform}-${process.arch}`;

/** The archive holds the Node that runs the tests, after a file whose name is too long for a plain tar header. */
export function realArchive() {
  const archive = path.join(root, '.cache/node-mirror', process.version, `${distribution}.tar.gz`);
  if (!fs.existsSync(archive)) {
    fs.mkdirSync(path.dirname(archive), { recursive: true });
    const work = fs.mkdtempSync(path.join(path.dirname(archive), 'work-'));
    const files = [`${distribution}/${'long'.repeat(30)}`, `${distribution}/bin/node`];
    fs.mkdirSync(path.join(work, distribution, 'bin'), { recursive: true });
    fs.writeFileSync(path.join(work, files[0]), 'text');
    fs.copyFileSync(process.execPath, path.join(work, files[1]));
    execFileSync('tar', ['-c', '--use-compress-program', 'gzip -1', '-f', 'archive', ...files], { cwd: work });
    fs.renameSync(path.join(work, 'archive'), archive);
    fs.rmSync(work, { recursive: true });
  }
  return fs.readFileSync(archive);
}

/** The files of a release: the archives, by name, and their checksums. */
export function release(archives = { [`${distribution}.tar.gz`]: realArchive() }) {
  const sums = Object.entries(archives).map(
    ([name, bytes]) => `${createHash('sha256').update(bytes).digest('hex')}  ${name}\n`,
  );
  return { ...archives, 'SHASUMS256.txt': sums.join('') };
}

/** A request handler that serves a release under `/dist`, and notes the name of each file that is asked for. */
export function serving(files, requests) {
  return (request, response) => {
    const name = request.url.replace(`/dist/${pinnedVersion}/`, '');
    requests.push(name);
    response.writeHead(name in files ? 200 : 404).end(files[name]);
  };
}

/** Resolves to the port. `t` needs only `teardown`. */
export async function listen(t, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());
  return server.address().port;
}

/** Resolves to `{ url, requests }`. `url` is the value for `nodeDownloadRoot`. */
export async function nodeMirror(t, files = release()) {
  const requests = [];
  const port = await listen(t, http.createServer(serving(files, requests)));
  return { url: `http://127.0.0.1:${port}/dist`, requests };
}

/** A folder with links to all commands on PATH, but for Node, npm and npx. */
export function pathWithoutNode(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-path-'));
  t.teardown(() => fs.rmSync(folder, { recursive: true }));
  const seen = new Set(['node', 'nodejs', 'npm', 'npx']);
  for (const each of process.env.PATH.split(path.delimiter).filter((entry) => fs.existsSync(entry))) {
    for (const name of fs.readdirSync(each)) {
      if (!seen.has(name)) fs.symlinkSync(path.resolve(each, name), path.join(folder, name));
      seen.add(name);
    }
  }
  return folder;
}
