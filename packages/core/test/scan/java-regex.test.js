import test from 'ava';
import { project } from '../../../../test/support/project.js';
import { javaRegex } from '../../src/engine/scan/java-regex.js';
import { Decline } from '../../src/util/diagnostic.js';
import { java, mutations } from '../classpath/support.js';

const names = ['a', 'ab', 'a.b', 'a.B$1', 'b-a', 'aab', 'é', 'a_b', ']', '^', ''];
const common = ['a\\.b', '.*\\$\\d+', '[a-b.]{1,3}', '(?!b)(a|b)+?', '^[^-b]\\w*$', '(?:a\\.)?[\\w$]*', 'a{2}b|[\\]^]'];
const oracle = `import java.nio.file.*; import java.util.regex.*;
class Match { public static void main(String[] files) throws Exception {
  for (String source : Files.readAllLines(Path.of(files[0]))) {
    String line = "";
    try {
      for (String name : Files.readAllLines(Path.of(files[1]))) line += Pattern.matches(source, name) ? 1 : 0;
    } catch (PatternSyntaxException e) { line = "refused"; }
    System.out.println(line);
  }
} }`;

test('a regular expression that is taken matches what it matches in Java', async (t) => {
  const alphabet = 'ab.\\[]^$-&(){}?*+|,1dwQ:!=';
  const mutated = common.flatMap((source, seed) =>
    [...mutations(Buffer.from(source), seed, 1500)].map((bytes) =>
      [...bytes]
        .map((byte, at) => (byte === source.charCodeAt(at) ? source[at] : alphabet[byte % alphabet.length]))
        .join(''),
    ),
  );
  const taken = [...new Set([...common, ...mutated])].flatMap((source) => {
    try {
      const regex = javaRegex(source);
      return [{ source, matches: names.map((name) => Number(regex.test(name))).join('') }];
    } catch (error) {
      if (error instanceof Decline && !common.includes(source)) return [];
      throw error;
    }
  });
  const lines = (items) => `${items.join('\n')}\n`;
  const p = project(t, {
    'Match.java': oracle,
    sources: lines(taken.map(({ source }) => source)),
    names: lines(names),
  });
  const expected = (await java([p.dir], ...['Match.java', 'sources', 'names'].map(p.at))).split(/\r?\n/);
  t.true(taken.length > 1000);
  t.deepEqual(
    taken.filter(({ matches }, index) => matches !== expected[index]),
    [],
  );
});
