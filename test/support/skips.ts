import { dataSets } from "./public-data.ts";

/** A reporter that lists the tests whose data is missing. Any other skip fails the run in CI, which installs all else. */
export default class Skips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    const unexplained = new Set(skipped.map(({ fullName }) => fullName));
    for (const { name, path, source } of dataSets.filter(({ isMissing }) => isMissing)) {
      const titles = [...new Set(skipped.map(({ fullName }) => fullName))].filter((title) =>
        title.includes(name),
      );
      if (titles.length === 0) continue;
      console.error(
        [`Left out for want of ${path}, which is published at ${source}:`, ...titles].join("\n  "),
      );
      for (const title of titles) unexplained.delete(title);
    }
    if (!process.env.CI || unexplained.size === 0) return;
    for (const title of unexplained) console.error(`Skipped in CI: ${title}`);
    process.exitCode = 1;
  }
}
