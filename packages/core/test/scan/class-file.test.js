import fs from 'node:fs';
import test from 'ava';
import { jars, project } from '../../../../test/support/project.js';
import { openClasspath } from '../../src/classpath/open.js';
import { readClassFile } from '../../src/engine/scan/class-file.js';
import { classesOf } from '../../src/engine/scan/classes.js';
import { DumpError } from '../../src/util/diagnostic.js';
import { javac, mutations } from '../classpath/support.js';

const source = `package shop;
import java.lang.annotation.*;
@Retention(RetentionPolicy.RUNTIME) @interface Mark {
  String text() default "none"; long big() default 0; double real() default 0; boolean flag() default false;
  Class<?>[] types() default {}; Retention nested() default @Retention(RetentionPolicy.CLASS);
}
@interface Unseen {}
@Unseen @Mark(text = "é\\0€😀", big = 1L << 60, real = 0.5, flag = true, types = {int.class, Cart[].class},
  nested = @Retention(RetentionPolicy.SOURCE))
public abstract sealed class Cart implements Runnable {
  class Inner {}
  static final class Nested extends Cart { public void run() {} }
  @Mark public void fill(int count) { record Line() {} Runnable lambda = () -> new Object() {}; }
}`;

test('reads what javac writes, and ends in a diagnostic on damaged copies', async (t) => {
  const p = project(t, { 'Cart.java': source });
  await javac([p.at('Cart.java')], p.at('out'));
  const classes = classesOf(openClasspath([p.at('out')]));
  const cart = classes.find('shop.Cart');
  t.like(cart, { isAbstract: true, isInterface: false, superclass: 'java.lang.Object' });
  const retention = new Map([
    ['value', { kind: 'enum', type: 'java.lang.annotation.RetentionPolicy', name: 'SOURCE' }],
  ]);
  t.is(cart.annotations.length, 1);
  t.deepEqual(Object.fromEntries(cart.annotations[0].values), {
    text: 'é\0€😀',
    big: 2n ** 60n,
    real: 0.5,
    flag: true,
    types: ['I', '[Lshop/Cart;'].map((descriptor) => ({ kind: 'class', descriptor })),
    nested: { kind: 'annotation', type: 'java.lang.annotation.Retention', values: retention },
  });
  t.like(cart.methods[1], { name: 'fill', descriptor: '(I)V', isPublic: true, annotations: [{ type: 'shop.Mark' }] });
  t.is(classes.find('shop.Mark').methods[0].defaultValue, 'none');
  t.deepEqual(
    ['', '$Inner', '$Nested', '$1', '$1Line'].map((name) => classes.find(`shop.Cart${name}`).nesting),
    ['top-level', 'inner', 'static', 'local', 'static-local'],
  );
  t.deepEqual(
    [...classes.ancestry('shop.Cart$Nested')],
    ['shop.Cart$Nested', 'shop.Cart', 'java.lang.Object', 'java.lang.Runnable'],
  );

  const outcomes = new Set();
  for (const [seed, name] of ['Cart', 'Mark', 'Cart$1Line'].entries()) {
    for (const damaged of mutations(fs.readFileSync(p.at(`out/shop/${name}.class`)), seed, 5000)) {
      try {
        readClassFile({ file: name, read: () => damaged });
        outcomes.add('read');
      } catch (error) {
        outcomes.add(error instanceof DumpError ? error.diagnostics[0].id : error.stack);
      }
    }
  }
  t.deepEqual([...outcomes].sort(), ['broken-class-file', 'read']);
});

test("reads every class of spring-core, those for the newest Java's too", (t) => {
  const [root] = openClasspath(jars('spring-7.1').filter((file) => file.includes('spring-core'))).roots;
  const versions = new Set();
  const misnamed = root
    .list('')
    .filter((name) => name.endsWith('.class'))
    .filter((name) => {
      const file = readClassFile(root.find(name));
      versions.add(file.version);
      return !name.endsWith(`${file.name.replaceAll('.', '/')}.class`);
    });
  t.deepEqual(misnamed, []);
  t.true(Math.max(...versions) >= 68);
});
