import { nag_dsyev, Nag_ColMajor, Nag_EigVals, Nag_Lower } from "cholla";
import { isForwarded } from "../../tools/table/model.ts";

function probe() {
  try {
    nag_dsyev(Nag_ColMajor, Nag_EigVals, Nag_Lower, 1, Float64Array.of(1), 1, new Float64Array(1));
    return true;
  } catch (error) {
    if (error.code !== "ERR_NO_LAPACK") throw error;
    return false;
  }
}

export const hasSystemLapack = probe();

/** Those of the routines that can run here. */
export const available = (routines) =>
  routines.filter(({ family }) => hasSystemLapack || !isForwarded(family));
