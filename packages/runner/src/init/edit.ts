/** What becomes of a build file. */
export type Edit =
  | { status: 'present' }
  | { status: 'edited'; text: string }
  /** The file is left alone, and the user is shown the lines to add. */
  | { status: 'unsure'; reason: string };

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}
