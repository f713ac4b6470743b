/** Which graph to print, and how. The default is the whole context: its beans, or its files if it is large. */
export interface GraphChoice {
  format: 'dot' | 'svg' | 'mermaid';
  graph?: 'beans' | 'files';
  /** The neighbourhood of this bean. */
  bean?: string;
  /** The beans of this file, named by its path or the end of that. */
  file?: string;
  /** Draws the infrastructure beans too. */
  infrastructure?: boolean;
}
