/** `npm run bench [-- PATTERN]` prints the rows that match. `--chart` redraws the docs' chart. */
import { cpus } from "node:os";
import { runtime } from "cholla";
import { measureBrowser } from "./browser.ts";
import { measureBusyMachine } from "./busy.ts";
import { simulateScaling } from "./graphs.ts";
import { measureImports } from "./imports.ts";
import { compareWithJavaScript } from "./javascript.ts";
import { measureAborts, measureCopies, measureEigenAborts } from "./jobs.ts";
import { measureLinalg } from "./linalg.ts";
import { loadService } from "./load.ts";
import { measureOverhead } from "./overhead.ts";
import { comparePortableAddon } from "./portable.ts";
import { checkProperties } from "./properties.ts";
import { raceWithPeers } from "./race/race.ts";
import { isWanted } from "./report.ts";
import { measureSmallCalls } from "./small.ts";
import { measureThreads } from "./threads.ts";

const { kernel, threads } = runtime();
console.log(`${cpus()[0]?.model ?? "Unknown CPU"}, ${threads} threads, kernel ${kernel}`);

async function main(): Promise<void> {
  await raceWithPeers();
  await measureOverhead();
  checkProperties();
  measureThreads();
  await measureBusyMachine();
  simulateScaling();
  compareWithJavaScript();
  measureSmallCalls();
  measureLinalg();
  measureImports();
  if (isWanted("portable")) comparePortableAddon();
  if (isWanted("browser")) await measureBrowser();
  if (isWanted("jobs")) await measureCopies();
  if (isWanted("aborts")) await measureAborts();
  if (isWanted("aborts, eigenvalues")) await measureEigenAborts();
  if (isWanted("server")) await loadService();
}

void main();
