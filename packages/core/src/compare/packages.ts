/** A text with each class in it cut down to its simple name. */
export const withoutPackages = (text: string): string => text.replace(/(?<![\w$])(?:[a-z_][a-z\d_]*\.)+(?=[A-Z])/g, '');

/** Whether two texts differ in the packages of their classes, and in nothing else. */
export const differInPackage = (before: string, after: string): boolean =>
  before !== after && withoutPackages(before) === withoutPackages(after);
