/** Rows of results, of which a pattern on the command line picks some. */

const pattern = new RegExp(process.argv.slice(2).find((word) => !word.startsWith("--")) ?? "");

export function line(title: string, ...cells: (string | number)[]): void {
  const text = (cell: string | number) =>
    typeof cell === "string" ? cell : cell >= 1000 ? cell.toFixed(0) : cell.toPrecision(3);
  console.log(title.padEnd(32) + cells.map((cell) => text(cell).padStart(10)).join(""));
}

export const isWanted = (name: string): boolean => pattern.test(name);

/** Prints the heading before the first row that is wanted. A pattern sees "section: row". */
export function section(
  name: string,
  columns: string[],
  rows: [title: string, run: (title: string) => void][],
): void {
  const wanted = rows.filter(([title]) => isWanted(`${name}: ${title}`));
  if (wanted.length > 0) line(`\n${name}`.padEnd(33), ...columns);
  for (const [title, run] of wanted) run(title);
}

export const verdict = (holds: boolean): string => (holds ? "" : "MISSED");

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** A row of a section for each entry. */
export const rowsOf = <T>(
  entries: [string, T][],
  run: (name: string, value: T) => void,
): [string, () => void][] =>
  entries.map(([name, value]) => [
    name,
    () => {
      run(name, value);
    },
  ]);
