/** A titled table of text. Cells may hold colour codes. */
export interface Sheet {
  title: string;
  columns: string[];
  rows: string[][];
}
