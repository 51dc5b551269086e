declare module "node-gyp-build" {
  /** Loads the addon of the package in `folder`, from `build` or else from `prebuilds`. */
  export default function load(folder: string): unknown;
}
