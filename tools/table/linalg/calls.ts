/** The routines that `cholla/linalg` calls. */

/** Each function stands for the families that differ only in the storage of their first matrix. */
const byStorage = {
  getrf: "getrf gbtrf",
  getrs: "getrs gbtrs",
  gecon: "gecon gbcon",
  gerfs: "gerfs gbrfs",
  geRefine: "ge_refine gb_refine",
  potrf: "potrf pptrf pbtrf pftrf",
  potrs: "potrs pptrs pbtrs pftrs",
  pocon: "pocon ppcon pbcon pfcon",
  porfs: "porfs pprfs pbrfs",
  potri: "potri pptri pftri",
  sytrf: "sytrf sptrf",
  sytrs: "sytrs sptrs",
  sycon: "sycon spcon",
  syrfs: "syrfs sprfs",
  syRefine: "sy_refine sp_refine",
  sytri: "sytri sptri",
  hetrf: "complex_hetrf complex_hptrf",
  hetrs: "complex_hetrs complex_hptrs",
  hecon: "complex_hecon complex_hpcon",
  herfs: "complex_herfs complex_hprfs",
  heRefine: "complex_he_refine complex_hp_refine",
  hetri: "complex_hetri complex_hptri",
  trtrs: "trtrs tptrs tbtrs",
  trcon: "trcon tpcon tbcon",
  trrfs: "trrfs tprfs tbrfs",
  trtri: "trtri tptri",
  factorTrs: "po_factor_trs pp_factor_trs pb_factor_trs pf_factor_trs",
  factorUpdate: "po_factor_update pp_factor_update pb_factor_update pf_factor_update",
  factorCon: "po_factor_con pp_factor_con pb_factor_con pf_factor_con",
  syr: "syr spr",
  geNorm: "ge_norm gb_norm",
  heNorm: "sy_norm sp_norm sb_norm sf_norm",
  syNorm: "complex_sy_norm complex_sp_norm complex_sb_norm",
  sySpreads: "sy_spreads sp_spreads",
  syUnits: "sy_units sp_units",
};

const others = `
  ge_at_once tr_at_once sy_at_once he_at_once po_at_once ge_shortcut ge_spreads ge_units ge_mean_units gbequ
  asymmetry getri pstrf gesv gesv_batch posv_batch gemm gbmm trmm tpmm ge_copy trttp trttf tfttp
  geqrt gemqrt geqp3 ormqr graded_factor tree_factor tree_multiply reveal absorb_rows absorb_triangle gelsd
  syevd syevx sygvd sygvx gesdd gebal geev complex_geev ggev complex_ggev gees complex_gees
  trsyl complex_trsyl triangle_root replayed_con`;

const camelCase = (name: string) => name.replace(/_(.)/g, (_, c: string) => c.toUpperCase());

/** The name of each function, and those of its families. */
export const linalgCalls: [string, string[]][] = [
  ...Object.entries(byStorage).map(([name, list]): [string, string[]] => [name, list.split(" ")]),
  ...others
    .trim()
    .split(/\s+/)
    .map((name): [string, string[]] => [camelCase(name), [name]]),
];
