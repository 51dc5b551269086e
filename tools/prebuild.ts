/** Copies the checkout's addon to where a package carries it, for `npm pack` and an install from git. */
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { prebuiltAddon } from "../lib/prebuilt.ts";
import { root } from "./shell.ts";

rmSync(join(root, "prebuilds"), { recursive: true, force: true });
cpSync(join(root, "build/Release/cholla.node"), join(root, prebuiltAddon()));
