/** Class files alone do not tell what Spring would do. The message says why. */
export class Unsure extends Error {}

export function unsure(reason: string): never {
  throw new Unsure(reason);
}
