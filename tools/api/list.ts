/** The format of the lists in api/: a heading in brackets, and then lines of `names :: signature`. */

export interface Item {
  section: string;
  name: string;
  signature: string;
}

const namesPerLine = 12;

export const describe = ({ section, name, signature }: Item): string =>
  `[${section}] ${name} :: ${signature}`;

function groups(items: Item[], key: "section" | "signature"): Map<string, Item[]> {
  const result = new Map<string, Item[]>();
  for (const item of items) result.set(item[key], [...(result.get(item[key]) ?? []), item]);
  return result;
}

/** Names that have the same signature share a line. */
export function format(items: Item[]): string {
  const lines = ["# No release may remove or change one of these. `npm run api` adds to them."];
  for (const [section, members] of groups(items, "section")) {
    lines.push("", `[${section}]`);
    for (const [signature, alike] of groups(members, "signature")) {
      const names = [...new Set(alike.map(({ name }) => name))];
      while (names.length) lines.push(`${names.splice(0, namesPerLine).join(" ")} :: ${signature}`);
    }
  }
  return `${lines.join("\n")}\n`;
}

export function parse(text: string): Item[] {
  let section = "";
  return text.split("\n").flatMap((line) => {
    if (line.startsWith("[")) section = line.slice(1, -1);
    const [, names, signature = ""] = /^(.*?) :: (.*)$/.exec(line) ?? [];
    return names?.split(" ").map((name) => ({ section, name, signature })) ?? [];
  });
}

/** Those of `items` that `others` lacks. */
export function missingFrom(others: Item[], items: Item[]): string[] {
  const present = new Set(others.map(describe));
  return items.map(describe).filter((item) => !present.has(item));
}
