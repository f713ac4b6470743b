import path from 'node:path';
import { execa } from 'execa';
import { root } from '../../scripts/root.js';

/** Gives each rejected case among `results` to the built CLI, and adds a fault unless that exits 2 with a diagnostic. */
export async function checkExits(suite, results, dir) {
  const classpath = suite.classpath.join(path.delimiter);
  for (const { files, faults } of results.filter(({ accepted }) => !accepted)) {
    const args = [path.join(root, 'dist/cli.js'), 'expand', '--classpath', classpath, ...files];
    const { exitCode, stdout, stderr } = await execa(process.execPath, args, { cwd: dir, reject: false });
    const explained = /\berror (?!internal-error)[\w-]+: /.test(stderr);
    if (exitCode !== 2 || stdout !== '' || !explained) faults.push(`cli: it exits ${exitCode} and says: ${stderr}`);
  }
}
