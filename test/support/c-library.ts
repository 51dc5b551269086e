/** The C libraries. Their tests build them once, before any of them runs. */
import { buildWithCmake, libraryFolder } from "../../tools/cmake.ts";
import { hasCommand } from "../../tools/shell.ts";

export { libraryFolder };
export const hasCmake = hasCommand("cmake");

export function setup() {
  if (hasCmake) buildWithCmake(libraryFolder);
}
