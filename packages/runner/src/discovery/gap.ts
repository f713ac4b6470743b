import type { Location } from '@spring-dump/core/model/model';

/** Something that shapes the started application, and that the contexts do not cover. */
export interface Gap {
  /** A stable id, such as `initializer:shop.Init`, `overlay:base` or `fragment:lib-x`. */
  cause: string;
  message: string;
  location?: Location;
  remedy?: string;
}
