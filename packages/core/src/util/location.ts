/** A place in a source file. For a tag, the line and column of its `<`, both counted from 1. */
export interface Location {
  /** An absolute path, or `/path/to/lib.jar!/entry.xml` inside an archive. */
  file: string;
  line?: number;
  column?: number;
}
