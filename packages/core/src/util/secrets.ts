const anywhere = 'passw(or)?d|pass ?phrase|secret|token|credential';
const words = 'pwd|\\w*(store|key|db)pass|(api|access|private|signing|encryption|license) ?key';
/** More often something else, as in `cacheKey`. */
const weakWords = 'pass|pw|pin|salt|auth|key';

/**
 * A regular expression, valid in Java too, that finds any hint of a secret in a name. It is tried on the name in lower
 * case, both as written and split into words at its capitals and at all that is no letter.
 */
export const secretNames = `${anywhere}|\\b(${words}|${weakWords})s?\\b`;

const moreWords =
  '\\bpass|\\bpw|\\bpin|(^|proxy |headers? )authorization$|(account|app|auth|client|hmac|licence|master|shared) ?key';
const endsInSecret = new RegExp(`(${anywhere}|${words}|${moreWords})s? ?(key|value|hash)?$`);
/** A request path such as `/oauth/token`, or a count such as `maxTokens`. */
const aboutSomethingElse = /^\/|(^|\.)(max|min|num|total)(?![a-z])[^.]*$/;
const answers = new Map<string, boolean>();

/** Whether a value of this name is itself a secret: `dbPassword` is, and `tokenStore` is not. */
export function isSecretName(name: string): boolean {
  let answer = answers.get(name);
  if (answer === undefined) {
    const end = name.slice(-80);
    const lastWords = end.replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+/g, ' ').trim();
    answer = [lastWords, end].some((text) => endsInSecret.test(text.toLowerCase())) && !aboutSomethingElse.test(name);
    if (answers.size < 10_000) answers.set(name, answer);
  }
  return answer;
}

/** Names that say nothing of a value, so that the name around them does. */
const wrapper =
  /^(values?|expression|constant|text|string|data|bytes|encoded|json|list|set|array|item|entry|prop|property|constructor-arg(\[\d+\])?)$/i;

/** Of the names that a value stands under, outermost first, the one that says what it is. */
export const tellingName = (names: string[]): string | undefined => names.findLast((name) => !wrapper.test(name));
