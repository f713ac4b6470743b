import {
  type ErrorDetail,
  ParseOption,
  XmlBufferInputProvider,
  XmlDocument,
  XmlLibError,
  XsdValidator,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { messageOf } from '../util/diagnostic.js';

/** A document that needs nothing but what is here. Without `schemas`, it is checked against the DTD inside it. */
export interface Job {
  text: string;
  /** `main` imports the others, which go by their keys. */
  schemas?: { main: string; files: Record<string, string> };
}

export type Verdict =
  | { kind: 'valid' }
  | { kind: 'invalid'; errors: Pick<ErrorDetail, 'message' | 'xpath'>[] }
  | { kind: 'unusable'; message: string };

const mostErrors = 20;
const mostValidators = 32;
const options = ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_COMPACT;
const validators = new Map<string, XsdValidator>();

// The module has no file system and no network of its own, so this is all that it can read.
const inputs = new XmlBufferInputProvider({});
xmlRegisterInputProvider(inputs);

export function validate({ text, schemas }: Job): Verdict {
  let validator: XsdValidator | undefined;
  let document: XmlDocument | undefined;
  try {
    validator = schemas && compile(schemas);
    document = parse(
      text,
      schemas ? options | ParseOption.XML_PARSE_NOCDATA : options | ParseOption.XML_PARSE_DTDVALID,
    );
    validator?.validate(document);
    return { kind: 'valid' };
  } catch (error) {
    const details = error instanceof XmlLibError ? error.details.filter(({ level }) => level > 1) : [];
    if (details.length === 0 || (schemas && !document)) {
      return { kind: 'unusable', message: (details[0]?.message ?? messageOf(error)).trim() };
    }
    // Xerces accepts a content model that is ambiguous.
    const errors = details.filter(({ message }) => !message.includes('is not determinist')).slice(0, mostErrors);
    return errors.length > 0 ? { kind: 'invalid', errors } : { kind: 'unusable', message: details[0]?.message ?? '' };
  } finally {
    document?.dispose();
  }
}

function parse(text: string, option: number): XmlDocument {
  return XmlDocument.fromBuffer(Buffer.from(text), {
    encoding: 'utf-8',
    option: option | ParseOption.XML_PARSE_IGNORE_ENC,
  });
}

function compile(schemas: NonNullable<Job['schemas']>): XsdValidator {
  const key = JSON.stringify(schemas);
  const known = validators.get(key);
  if (known) return known;
  if (validators.size >= mostValidators) {
    for (const validator of validators.values()) validator.dispose();
    validators.clear();
  }
  for (const [name, text] of Object.entries(schemas.files)) inputs.addBuffer(name, Buffer.from(text));
  const main = parse(schemas.main, options);
  try {
    const validator = XsdValidator.fromDoc(main);
    validators.set(key, validator);
    return validator;
  } finally {
    main.dispose();
    for (const name of Object.keys(schemas.files)) inputs.removeBuffer(name);
  }
}
