import type { Location } from '@spring-dump/core/util';

/** Something that shapes the started application, and that the contexts do not cover. */
export interface Gap {
  /** A stable id, such as `initializer:shop.Init`, `overlay:base` or `fragment:lib-x`. */
  cause: string;
  message: string;
  location?: Location;
  remedy?: string;
}

export const listInConfig = 'List the contexts, with their files and profiles, in .spring-dumprc.json.';

export function uniqueGaps(gaps: Gap[]): Gap[] {
  return gaps.filter((gap, index) => gaps.findIndex(({ cause }) => cause === gap.cause) === index);
}
