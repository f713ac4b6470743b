import type { ObjectValue, Property } from '../model/definition.js';

const domElement = 'org.w3c.dom.Element';

/** Since 5.3, `timeout="-1"` on a `tx:method` is kept as text beside the same default number. */
export function statedFields({ class: type, fields }: ObjectValue): Property[] {
  if (type !== 'org.springframework.transaction.interceptor.RuleBasedTransactionAttribute') return fields;
  return fields.filter(
    ({ name, value }) => !(name === 'timeoutString' && value.kind === 'text' && value.text === '-1'),
  );
}

/** An older snapshot has no `namespaces` in the XML that a handler keeps. A newer one has it even where it is empty. */
export function comparableFields(after: ObjectValue, before: ObjectValue): Property[] {
  const isBindings = ({ name }: Property): boolean => name === 'namespaces';
  const older = before.class === domElement && !before.fields.some(isBindings);
  return older && after.fields.some(isBindings)
    ? after.fields.filter((each) => !isBindings(each))
    : statedFields(after);
}

/** The same for XML in a definition's attribute, which is written as text. */
export function comparableText(after: string | undefined, before: string | undefined): string | undefined {
  if (!before?.includes(`${domElement}(`)) return after;
  const without = after?.replace(/, namespaces=\[(?:"(?:[^"\\]|\\.)*"(?:, )?)*\]/g, '');
  return without === before ? before : after;
}
