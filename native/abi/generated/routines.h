/* Generated from tools/table by `npm run generate`. Do not edit. */
#pragma once

#include "abi/call.h"

// Positions in `routines`.
enum {
  ROUTINE_SPFTRF, ROUTINE_DPFTRF, ROUTINE_CPFTRF, ROUTINE_ZPFTRF,
  ROUTINE_SPFTRS, ROUTINE_DPFTRS, ROUTINE_CPFTRS, ROUTINE_ZPFTRS,
  ROUTINE_SPFTRI, ROUTINE_DPFTRI, ROUTINE_CPFTRI, ROUTINE_ZPFTRI,
  ROUTINE_SSPTRF, ROUTINE_DSPTRF, ROUTINE_CSPTRF, ROUTINE_ZSPTRF,
  ROUTINE_SSPTRS, ROUTINE_DSPTRS, ROUTINE_CSPTRS, ROUTINE_ZSPTRS,
  ROUTINE_SSPSV, ROUTINE_DSPSV, ROUTINE_CSPSV, ROUTINE_ZSPSV,
  ROUTINE_SSPCON, ROUTINE_DSPCON, ROUTINE_CSPCON, ROUTINE_ZSPCON,
  ROUTINE_SSPRFS, ROUTINE_DSPRFS, ROUTINE_CSPRFS, ROUTINE_ZSPRFS,
  ROUTINE_SSPSVX, ROUTINE_DSPSVX, ROUTINE_CSPSVX, ROUTINE_ZSPSVX,
  ROUTINE_CHPTRF, ROUTINE_ZHPTRF,
  ROUTINE_CHPTRS, ROUTINE_ZHPTRS,
  ROUTINE_CHPSV, ROUTINE_ZHPSV,
  ROUTINE_CHPCON, ROUTINE_ZHPCON,
  ROUTINE_CHPRFS, ROUTINE_ZHPRFS,
  ROUTINE_CHPSVX, ROUTINE_ZHPSVX,
  ROUTINE_STRTRS, ROUTINE_DTRTRS, ROUTINE_CTRTRS, ROUTINE_ZTRTRS,
  ROUTINE_STFTRI, ROUTINE_DTFTRI, ROUTINE_CTFTRI, ROUTINE_ZTFTRI,
  ROUTINE_SGEQRT, ROUTINE_DGEQRT, ROUTINE_CGEQRT, ROUTINE_ZGEQRT,
  ROUTINE_SGEMQRT, ROUTINE_DGEMQRT, ROUTINE_CGEMQRT, ROUTINE_ZGEMQRT,
  ROUTINE_SGEMM, ROUTINE_DGEMM, ROUTINE_CGEMM, ROUTINE_ZGEMM,
  ROUTINE_STRMM, ROUTINE_DTRMM, ROUTINE_CTRMM, ROUTINE_ZTRMM,
  ROUTINE_STRSM, ROUTINE_DTRSM, ROUTINE_CTRSM, ROUTINE_ZTRSM,
  ROUTINE_STFSM, ROUTINE_DTFSM, ROUTINE_CTFSM, ROUTINE_ZTFSM,
  ROUTINE_SSYRK, ROUTINE_DSYRK, ROUTINE_CHERK, ROUTINE_ZHERK,
  ROUTINE_SSFRK, ROUTINE_DSFRK, ROUTINE_CHFRK, ROUTINE_ZHFRK,
  ROUTINE_SSF_NORM, ROUTINE_DSF_NORM, ROUTINE_CHF_NORM, ROUTINE_ZHF_NORM,
  ROUTINE_STRTTP, ROUTINE_DTRTTP, ROUTINE_CTRTTP, ROUTINE_ZTRTTP,
  ROUTINE_STPTTR, ROUTINE_DTPTTR, ROUTINE_CTPTTR, ROUTINE_ZTPTTR,
  ROUTINE_STRTTF, ROUTINE_DTRTTF, ROUTINE_CTRTTF, ROUTINE_ZTRTTF,
  ROUTINE_STFTTR, ROUTINE_DTFTTR, ROUTINE_CTFTTR, ROUTINE_ZTFTTR,
  ROUTINE_STPTTF, ROUTINE_DTPTTF, ROUTINE_CTPTTF, ROUTINE_ZTPTTF,
  ROUTINE_STFTTP, ROUTINE_DTFTTP, ROUTINE_CTFTTP, ROUTINE_ZTFTTP,
};

Binding cholla_s_bind_pftrf, cholla_d_bind_pftrf, cholla_c_bind_pftrf, cholla_z_bind_pftrf;
Binding cholla_s_bind_pftrs, cholla_d_bind_pftrs, cholla_c_bind_pftrs, cholla_z_bind_pftrs;
Binding cholla_s_bind_pftri, cholla_d_bind_pftri, cholla_c_bind_pftri, cholla_z_bind_pftri;
Binding cholla_s_bind_sptrf, cholla_d_bind_sptrf, cholla_c_bind_sptrf, cholla_z_bind_sptrf;
Binding cholla_s_bind_sptrs, cholla_d_bind_sptrs, cholla_c_bind_sptrs, cholla_z_bind_sptrs;
Binding cholla_s_bind_spsv, cholla_d_bind_spsv, cholla_c_bind_spsv, cholla_z_bind_spsv;
Binding cholla_s_bind_spcon, cholla_d_bind_spcon, cholla_c_bind_spcon, cholla_z_bind_spcon;
Binding cholla_s_bind_sprfs, cholla_d_bind_sprfs, cholla_c_bind_sprfs, cholla_z_bind_sprfs;
Binding cholla_s_bind_spsvx, cholla_d_bind_spsvx, cholla_c_bind_spsvx, cholla_z_bind_spsvx;
Binding cholla_c_bind_hptrf, cholla_z_bind_hptrf;
Binding cholla_c_bind_hptrs, cholla_z_bind_hptrs;
Binding cholla_c_bind_hpsv, cholla_z_bind_hpsv;
Binding cholla_c_bind_hpcon, cholla_z_bind_hpcon;
Binding cholla_c_bind_hprfs, cholla_z_bind_hprfs;
Binding cholla_c_bind_hpsvx, cholla_z_bind_hpsvx;
Binding cholla_s_bind_trtrs, cholla_d_bind_trtrs, cholla_c_bind_trtrs, cholla_z_bind_trtrs;
Binding cholla_s_bind_tftri, cholla_d_bind_tftri, cholla_c_bind_tftri, cholla_z_bind_tftri;
Binding cholla_s_bind_geqrt, cholla_d_bind_geqrt, cholla_c_bind_geqrt, cholla_z_bind_geqrt;
Binding cholla_s_bind_gemqrt, cholla_d_bind_gemqrt, cholla_c_bind_gemqrt, cholla_z_bind_gemqrt;
Binding cholla_s_bind_gemm, cholla_d_bind_gemm, cholla_c_bind_gemm, cholla_z_bind_gemm;
Binding cholla_s_bind_trmm, cholla_d_bind_trmm, cholla_c_bind_trmm, cholla_z_bind_trmm;
Binding cholla_s_bind_trsm, cholla_d_bind_trsm, cholla_c_bind_trsm, cholla_z_bind_trsm;
Binding cholla_s_bind_tfsm, cholla_d_bind_tfsm, cholla_c_bind_tfsm, cholla_z_bind_tfsm;
Binding cholla_s_bind_syrk, cholla_d_bind_syrk, cholla_c_bind_syrk, cholla_z_bind_syrk;
Binding cholla_s_bind_sfrk, cholla_d_bind_sfrk, cholla_c_bind_sfrk, cholla_z_bind_sfrk;
Binding cholla_s_bind_sf_norm, cholla_d_bind_sf_norm, cholla_c_bind_sf_norm, cholla_z_bind_sf_norm;
Binding cholla_s_bind_trttp, cholla_d_bind_trttp, cholla_c_bind_trttp, cholla_z_bind_trttp;
Binding cholla_s_bind_tpttr, cholla_d_bind_tpttr, cholla_c_bind_tpttr, cholla_z_bind_tpttr;
Binding cholla_s_bind_trttf, cholla_d_bind_trttf, cholla_c_bind_trttf, cholla_z_bind_trttf;
Binding cholla_s_bind_tfttr, cholla_d_bind_tfttr, cholla_c_bind_tfttr, cholla_z_bind_tfttr;
Binding cholla_s_bind_tpttf, cholla_d_bind_tpttf, cholla_c_bind_tpttf, cholla_z_bind_tpttf;
Binding cholla_s_bind_tfttp, cholla_d_bind_tfttp, cholla_c_bind_tfttp, cholla_z_bind_tfttp;
