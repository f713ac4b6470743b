package springdump.launch;

/** Where a tag is, in one reading of one file. */
public final class Place {
  public final String file;
  /** Of the tag's opening bracket, from 1; or 0 for the file as a whole. */
  public final int line;
  public final int column;
  /** The import that led to the file. */
  public final Place importedFrom;
  /** Of the closing tag's opening bracket. For an empty tag, its last line and no column. */
  public int endLine;
  public int endColumn;
  /** The whole file, or null. */
  public String text;

  public Place(String file, int line, int column, Place importedFrom) {
    this.file = file;
    this.line = line;
    this.column = column;
    this.importedFrom = importedFrom;
  }

  /** Writes the keys of a diagnostic that say where it is. */
  void writeWithImports(Json json) {
    write(json.key("location"));
    if (importedFrom != null) {
      json.key("importedFrom").open('[');
      for (Place from = importedFrom; from != null; from = from.importedFrom) {
        from.write(json);
      }
      json.close(']');
    }
  }

  public void write(Json json) {
    json.open('{').put("file", file);
    if (line > 0) {
      json.put("line", line).put("column", Math.max(column, 1));
    }
    json.close('}');
  }
}
