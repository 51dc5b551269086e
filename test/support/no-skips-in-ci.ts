/** A reporter that fails the run if any test was skipped in CI, where nothing should be missing. */
export default class NoSkipsInCi {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    if (!process.env.CI || skipped.length === 0) return;
    for (const test of skipped) console.error(`Skipped in CI: ${test.fullName}`);
    process.exitCode = 1;
  }
}
