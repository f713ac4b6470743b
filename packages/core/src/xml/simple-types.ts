/** What Xerces does to a value of a simple type before Spring sees it. */
export interface SimpleType {
  normalise(value: string): string;
  /** Near enough to choose among the members of a union. */
  accepts(normalised: string): boolean;
  /** The form in which a default is filled in. */
  canonical(normalised: string): string;
}

const same = (value: string): string => value;
const replace = (value: string): string => value.replace(/[\t\n\r]/g, ' ');
const collapse = (value: string): string => value.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
const spaces: Record<string, SimpleType['normalise']> = { preserve: same, replace, collapse };

export const anyText: SimpleType = { normalise: same, accepts: () => true, canonical: same };
export const collapsed: SimpleType = { ...anyText, normalise: collapse };

const matching = (pattern: RegExp, canonical = same): SimpleType => ({
  normalise: collapse,
  accepts: (value) => pattern.test(value),
  canonical: (value) => (pattern.test(value) ? canonical(value) : value),
});

/** A type of the XML Schema namespace. */
export function builtInType(name: string): SimpleType {
  if (name === 'string' || name === 'anySimpleType' || name === 'anyType') return anyText;
  if (name === 'normalizedString') return { ...anyText, normalise: replace };
  if (name === 'boolean') return matching(/^(true|false|0|1)$/, (value) => String(value === '1' || value === 'true'));
  if (/(int|integer|long|short|byte)$/i.test(name)) return matching(/^[+-]?\d+$/, (value) => String(BigInt(value)));
  if (name === 'decimal') return matching(/^[+-]?(\d+\.?\d*|\.\d+)$/, canonicalDecimal);
  if (name === 'double' || name === 'float') return matching(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, canonicalDouble);
  return /^(NMTOKEN|N?C?Name|ID|IDREF)$/.test(name) ? matching(/^[\p{L}\p{N}_.:-]+$/u) : collapsed;
}

export function restrict(base: SimpleType, whiteSpace: string | undefined, enumeration: string[]): SimpleType {
  return {
    normalise: spaces[whiteSpace ?? ''] ?? base.normalise,
    accepts: enumeration.length > 0 ? (value) => enumeration.includes(value) : base.accepts,
    canonical: base.canonical,
  };
}

export function union(members: SimpleType[]): SimpleType {
  const memberFor = (value: string): SimpleType | undefined =>
    members.find((member) => member.accepts(member.normalise(value)));
  return {
    normalise: (value) => (memberFor(value) ?? anyText).normalise(value),
    accepts: (value) => memberFor(value) !== undefined,
    canonical: (value) => (memberFor(value) ?? anyText).canonical(value),
  };
}

function canonicalDecimal(value: string): string {
  const [whole = '', fraction = ''] = value.replace(/^[+-]/, '').split('.');
  const digits = `${whole.replace(/^0+/, '') || '0'}.${fraction.replace(/0+$/, '') || '0'}`;
  return value.startsWith('-') && digits !== '0.0' ? `-${digits}` : digits;
}

function canonicalDouble(value: string): string {
  if (Number(value) === 0) return '0.0E1';
  const [mantissa = '', exponent] = Number(value).toExponential().split('e');
  return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${Number(exponent)}`;
}
