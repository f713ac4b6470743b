export const reportFormats = ['text', 'markdown', 'json', 'sarif', 'junit', 'github'] as const;

export type ReportFormat = (typeof reportFormats)[number];

export interface ReportOptions {
  /** What the paths of the text, JSON and JUnit reports are relative to. */
  cwd: string;
  /** What the paths of the reports for code hosts are relative to. */
  repository: string;
  /** What the names of modules are relative to. The default is `repository`. */
  top?: string;
  /** The command that accepts the changes, where one does. */
  acceptCommand?: string;
  /** What the two sides are, where they are not a snapshot and its context. */
  legend?: string;
  colour?: boolean;
}
