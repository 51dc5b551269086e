import type { Addon } from "./addon-types.js";

/** A release has wasm/addon.ts in the place of this. */
export const addon = undefined as Addon | undefined;
