/**
 * The addon as WebAssembly. The module is in the script itself, and starts without waiting, so that
 * no bundler needs to know of it.
 */
import type { Addon } from "../addon-types.js";
import type { NagResult } from "../result.js";
import { bestBinary } from "./binary.js";
import { openErrands } from "./errands.js";
import { type Instance, type Plan, instantiate } from "./instance.js";
import { settings } from "./thread.js";

let [madePlan, madeInstance]: [Plan?, Instance?] = [];
const plan = () => (madePlan ??= { binary: bestBinary(), environment: settings() });
const instance = () => (madeInstance ??= instantiate(plan()));

export const addon: Addon = {
  bind: (name, precision) => instance().native.bind(name, precision),
  bindLapack: (name) => instance().native.bindLapack(name),
  bindRepeater(name) {
    const call = instance().native.bind(name);
    return (...args) =>
      () =>
        call(...args) as NagResult | undefined;
  },
  openJobs: (onNews) => openErrands(plan(), instance(), onNews),
  runtime: () => instance().native.runtime(),
};
