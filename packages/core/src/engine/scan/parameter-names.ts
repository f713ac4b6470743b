import { ClassReader, Malformed } from './class-reader.js';

const staticFlag = 0x8;

/**
 * The parameters' names for each method of this name, or each constructor for `<init>`. A class has them if it was compiled
 * with `-parameters` or, as Maven and Gradle do by default, with `-g`. A file that cannot be read has none.
 */
export function parameterNames(bytes: Uint8Array, method: string): (string | undefined)[][] {
  try {
    const reader = new ClassReader(bytes);
    reader.skip(6);
    reader.table(() => reader.u2());
    reader.table(() => member(reader, undefined));
    return reader.table(() => member(reader, method)).filter((names) => names !== undefined);
  } catch (error) {
    if (error instanceof Malformed) return [];
    throw error;
  }
}

function member(reader: ClassReader, wanted: string | undefined): (string | undefined)[] | undefined {
  const [access, name, descriptor] = [reader.u2(), reader.text(), reader.text()];
  let declared: (string | undefined)[] = [];
  const locals = new Map<number, string>();
  reader.attributes((attribute) => {
    if (name !== wanted) return;
    if (attribute === 'MethodParameters') declared = Array.from({ length: reader.u1() }, () => declaredName(reader));
    if (attribute === 'Code') readLocals(reader, locals);
  });
  if (name !== wanted) return undefined;
  let slot = access & staticFlag ? 0 : 1;
  const types = descriptor.slice(1, descriptor.indexOf(')')).match(/\[*(L[^;]*;|.)/g) ?? [];
  return types.map((type, index) => {
    const local = locals.get(slot);
    slot += type === 'J' || type === 'D' ? 2 : 1;
    return declared[index] ?? local;
  });
}

function declaredName(reader: ClassReader): string | undefined {
  const name = reader.optionalText();
  reader.u2();
  return name;
}

function readLocals(reader: ClassReader, locals: Map<number, string>): void {
  reader.skip(4);
  reader.skip(reader.u4());
  reader.table(() => reader.skip(8));
  reader.attributes((attribute) => {
    if (attribute !== 'LocalVariableTable') return;
    reader.table(() => {
      const [start, , name, , slot] = [reader.u2(), reader.u2(), reader.text(), reader.u2(), reader.u2()];
      if (start === 0) locals.set(slot, name);
    });
  });
}
