/** Text to add at an offset. Only at the end of a file may it hold a line break, so that every line keeps its number. */
export interface Insertion {
  at: number;
  text: string;
}
