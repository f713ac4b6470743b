const anywhere = 'passw(or)?d|pass ?phrase|secret|token|credential';
const words = 'pwd|\\w*(store|key|db)pass|(api|access|private|signing|encryption|license) ?key';
/** More often something else, as in `cacheKey`. */
const weakWords = 'pass|pw|pin|salt|auth|key';

/**
 * A regular expression, valid in Java too, that finds any hint of a secret in a name. It is tried on the name in lower
 * case, both as written and split into words at its capitals and at all that is no letter.
 */
export const secretNames = `${anywhere}|\\b(${words}|${weakWords})s?\\b`;

const endsInSecret = new RegExp(`(${anywhere}|${words})s? ?(key|value|hash)?$`);

/** Whether a value of this name is itself a secret: `dbPassword` is, and `tokenStore` is not. */
export function isSecretName(name: string): boolean {
  const lastWords = name.replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+/g, ' ').trim();
  return [lastWords, name].some((text) => endsInSecret.test(text.toLowerCase()));
}
