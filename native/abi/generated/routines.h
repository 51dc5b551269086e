/* Generated from tools/table by `npm run generate`. Do not edit. */
#pragma once

#include "abi/call.h"

// Positions in cholla_routines.
enum {
  ROUTINE_SGETRF, ROUTINE_DGETRF, ROUTINE_CGETRF, ROUTINE_ZGETRF,
  ROUTINE_SGETRS, ROUTINE_DGETRS, ROUTINE_CGETRS, ROUTINE_ZGETRS,
  ROUTINE_SGESV, ROUTINE_DGESV, ROUTINE_CGESV, ROUTINE_ZGESV,
  ROUTINE_SGEEQU, ROUTINE_DGEEQU, ROUTINE_CGEEQU, ROUTINE_ZGEEQU,
  ROUTINE_SGECON, ROUTINE_DGECON, ROUTINE_CGECON, ROUTINE_ZGECON,
  ROUTINE_SGERFS, ROUTINE_DGERFS, ROUTINE_CGERFS, ROUTINE_ZGERFS,
  ROUTINE_SGESVX, ROUTINE_DGESVX, ROUTINE_CGESVX, ROUTINE_ZGESVX,
  ROUTINE_SGETRI, ROUTINE_DGETRI, ROUTINE_CGETRI, ROUTINE_ZGETRI,
  ROUTINE_DSGESV,
  ROUTINE_ZCGESV,
  ROUTINE_SGBTRF, ROUTINE_DGBTRF, ROUTINE_CGBTRF, ROUTINE_ZGBTRF,
  ROUTINE_SGBTRS, ROUTINE_DGBTRS, ROUTINE_CGBTRS, ROUTINE_ZGBTRS,
  ROUTINE_SGBSV, ROUTINE_DGBSV, ROUTINE_CGBSV, ROUTINE_ZGBSV,
  ROUTINE_SGBEQU, ROUTINE_DGBEQU, ROUTINE_CGBEQU, ROUTINE_ZGBEQU,
  ROUTINE_SGBCON, ROUTINE_DGBCON, ROUTINE_CGBCON, ROUTINE_ZGBCON,
  ROUTINE_SGBRFS, ROUTINE_DGBRFS, ROUTINE_CGBRFS, ROUTINE_ZGBRFS,
  ROUTINE_SGBSVX, ROUTINE_DGBSVX, ROUTINE_CGBSVX, ROUTINE_ZGBSVX,
  ROUTINE_SPOTRF, ROUTINE_DPOTRF, ROUTINE_CPOTRF, ROUTINE_ZPOTRF,
  ROUTINE_SPOTRS, ROUTINE_DPOTRS, ROUTINE_CPOTRS, ROUTINE_ZPOTRS,
  ROUTINE_SPOSV, ROUTINE_DPOSV, ROUTINE_CPOSV, ROUTINE_ZPOSV,
  ROUTINE_SPOEQU, ROUTINE_DPOEQU, ROUTINE_CPOEQU, ROUTINE_ZPOEQU,
  ROUTINE_SPOCON, ROUTINE_DPOCON, ROUTINE_CPOCON, ROUTINE_ZPOCON,
  ROUTINE_SPORFS, ROUTINE_DPORFS, ROUTINE_CPORFS, ROUTINE_ZPORFS,
  ROUTINE_SPOSVX, ROUTINE_DPOSVX, ROUTINE_CPOSVX, ROUTINE_ZPOSVX,
  ROUTINE_SPOTRI, ROUTINE_DPOTRI, ROUTINE_CPOTRI, ROUTINE_ZPOTRI,
  ROUTINE_DSPOSV,
  ROUTINE_ZCPOSV,
  ROUTINE_SPPTRF, ROUTINE_DPPTRF, ROUTINE_CPPTRF, ROUTINE_ZPPTRF,
  ROUTINE_SPPTRS, ROUTINE_DPPTRS, ROUTINE_CPPTRS, ROUTINE_ZPPTRS,
  ROUTINE_SPPSV, ROUTINE_DPPSV, ROUTINE_CPPSV, ROUTINE_ZPPSV,
  ROUTINE_SPPEQU, ROUTINE_DPPEQU, ROUTINE_CPPEQU, ROUTINE_ZPPEQU,
  ROUTINE_SPPCON, ROUTINE_DPPCON, ROUTINE_CPPCON, ROUTINE_ZPPCON,
  ROUTINE_SPPRFS, ROUTINE_DPPRFS, ROUTINE_CPPRFS, ROUTINE_ZPPRFS,
  ROUTINE_SPPSVX, ROUTINE_DPPSVX, ROUTINE_CPPSVX, ROUTINE_ZPPSVX,
  ROUTINE_SPPTRI, ROUTINE_DPPTRI, ROUTINE_CPPTRI, ROUTINE_ZPPTRI,
  ROUTINE_SPBTRF, ROUTINE_DPBTRF, ROUTINE_CPBTRF, ROUTINE_ZPBTRF,
  ROUTINE_SPBTRS, ROUTINE_DPBTRS, ROUTINE_CPBTRS, ROUTINE_ZPBTRS,
  ROUTINE_SPBSV, ROUTINE_DPBSV, ROUTINE_CPBSV, ROUTINE_ZPBSV,
  ROUTINE_SPBEQU, ROUTINE_DPBEQU, ROUTINE_CPBEQU, ROUTINE_ZPBEQU,
  ROUTINE_SPBCON, ROUTINE_DPBCON, ROUTINE_CPBCON, ROUTINE_ZPBCON,
  ROUTINE_SPBRFS, ROUTINE_DPBRFS, ROUTINE_CPBRFS, ROUTINE_ZPBRFS,
  ROUTINE_SPBSVX, ROUTINE_DPBSVX, ROUTINE_CPBSVX, ROUTINE_ZPBSVX,
  ROUTINE_SPFTRF, ROUTINE_DPFTRF, ROUTINE_CPFTRF, ROUTINE_ZPFTRF,
  ROUTINE_SPFTRS, ROUTINE_DPFTRS, ROUTINE_CPFTRS, ROUTINE_ZPFTRS,
  ROUTINE_SPFTRI, ROUTINE_DPFTRI, ROUTINE_CPFTRI, ROUTINE_ZPFTRI,
  ROUTINE_SPSTRF, ROUTINE_DPSTRF, ROUTINE_CPSTRF, ROUTINE_ZPSTRF,
  ROUTINE_SGTTRF, ROUTINE_DGTTRF, ROUTINE_CGTTRF, ROUTINE_ZGTTRF,
  ROUTINE_SGTTRS, ROUTINE_DGTTRS, ROUTINE_CGTTRS, ROUTINE_ZGTTRS,
  ROUTINE_SGTSV, ROUTINE_DGTSV, ROUTINE_CGTSV, ROUTINE_ZGTSV,
  ROUTINE_SGTCON, ROUTINE_DGTCON, ROUTINE_CGTCON, ROUTINE_ZGTCON,
  ROUTINE_SGTRFS, ROUTINE_DGTRFS, ROUTINE_CGTRFS, ROUTINE_ZGTRFS,
  ROUTINE_SGTSVX, ROUTINE_DGTSVX, ROUTINE_CGTSVX, ROUTINE_ZGTSVX,
  ROUTINE_SPTTRF, ROUTINE_DPTTRF, ROUTINE_CPTTRF, ROUTINE_ZPTTRF,
  ROUTINE_SPTTRS, ROUTINE_DPTTRS,
  ROUTINE_CPTTRS, ROUTINE_ZPTTRS,
  ROUTINE_SPTSV, ROUTINE_DPTSV, ROUTINE_CPTSV, ROUTINE_ZPTSV,
  ROUTINE_SPTCON, ROUTINE_DPTCON, ROUTINE_CPTCON, ROUTINE_ZPTCON,
  ROUTINE_SPTRFS, ROUTINE_DPTRFS,
  ROUTINE_CPTRFS, ROUTINE_ZPTRFS,
  ROUTINE_SPTSVX, ROUTINE_DPTSVX, ROUTINE_CPTSVX, ROUTINE_ZPTSVX,
  ROUTINE_SSYTRF, ROUTINE_DSYTRF, ROUTINE_CSYTRF, ROUTINE_ZSYTRF,
  ROUTINE_SSYTRS, ROUTINE_DSYTRS, ROUTINE_CSYTRS, ROUTINE_ZSYTRS,
  ROUTINE_SSYSV, ROUTINE_DSYSV, ROUTINE_CSYSV, ROUTINE_ZSYSV,
  ROUTINE_SSYTRI, ROUTINE_DSYTRI, ROUTINE_CSYTRI, ROUTINE_ZSYTRI,
  ROUTINE_SSYCON, ROUTINE_DSYCON, ROUTINE_CSYCON, ROUTINE_ZSYCON,
  ROUTINE_SSYRFS, ROUTINE_DSYRFS, ROUTINE_CSYRFS, ROUTINE_ZSYRFS,
  ROUTINE_SSYSVX, ROUTINE_DSYSVX, ROUTINE_CSYSVX, ROUTINE_ZSYSVX,
  ROUTINE_CHETRF, ROUTINE_ZHETRF,
  ROUTINE_CHETRS, ROUTINE_ZHETRS,
  ROUTINE_CHESV, ROUTINE_ZHESV,
  ROUTINE_CHETRI, ROUTINE_ZHETRI,
  ROUTINE_CHECON, ROUTINE_ZHECON,
  ROUTINE_CHERFS, ROUTINE_ZHERFS,
  ROUTINE_CHESVX, ROUTINE_ZHESVX,
  ROUTINE_SSPTRF, ROUTINE_DSPTRF, ROUTINE_CSPTRF, ROUTINE_ZSPTRF,
  ROUTINE_SSPTRS, ROUTINE_DSPTRS, ROUTINE_CSPTRS, ROUTINE_ZSPTRS,
  ROUTINE_SSPSV, ROUTINE_DSPSV, ROUTINE_CSPSV, ROUTINE_ZSPSV,
  ROUTINE_SSPTRI, ROUTINE_DSPTRI, ROUTINE_CSPTRI, ROUTINE_ZSPTRI,
  ROUTINE_SSPCON, ROUTINE_DSPCON, ROUTINE_CSPCON, ROUTINE_ZSPCON,
  ROUTINE_SSPRFS, ROUTINE_DSPRFS, ROUTINE_CSPRFS, ROUTINE_ZSPRFS,
  ROUTINE_SSPSVX, ROUTINE_DSPSVX, ROUTINE_CSPSVX, ROUTINE_ZSPSVX,
  ROUTINE_CHPTRF, ROUTINE_ZHPTRF,
  ROUTINE_CHPTRS, ROUTINE_ZHPTRS,
  ROUTINE_CHPSV, ROUTINE_ZHPSV,
  ROUTINE_CHPTRI, ROUTINE_ZHPTRI,
  ROUTINE_CHPCON, ROUTINE_ZHPCON,
  ROUTINE_CHPRFS, ROUTINE_ZHPRFS,
  ROUTINE_CHPSVX, ROUTINE_ZHPSVX,
  ROUTINE_STRTRS, ROUTINE_DTRTRS, ROUTINE_CTRTRS, ROUTINE_ZTRTRS,
  ROUTINE_STRCON, ROUTINE_DTRCON, ROUTINE_CTRCON, ROUTINE_ZTRCON,
  ROUTINE_STRRFS, ROUTINE_DTRRFS, ROUTINE_CTRRFS, ROUTINE_ZTRRFS,
  ROUTINE_STRTRI, ROUTINE_DTRTRI, ROUTINE_CTRTRI, ROUTINE_ZTRTRI,
  ROUTINE_STPTRS, ROUTINE_DTPTRS, ROUTINE_CTPTRS, ROUTINE_ZTPTRS,
  ROUTINE_STPCON, ROUTINE_DTPCON, ROUTINE_CTPCON, ROUTINE_ZTPCON,
  ROUTINE_STPRFS, ROUTINE_DTPRFS, ROUTINE_CTPRFS, ROUTINE_ZTPRFS,
  ROUTINE_STPTRI, ROUTINE_DTPTRI, ROUTINE_CTPTRI, ROUTINE_ZTPTRI,
  ROUTINE_STBTRS, ROUTINE_DTBTRS, ROUTINE_CTBTRS, ROUTINE_ZTBTRS,
  ROUTINE_STBCON, ROUTINE_DTBCON, ROUTINE_CTBCON, ROUTINE_ZTBCON,
  ROUTINE_STBRFS, ROUTINE_DTBRFS, ROUTINE_CTBRFS, ROUTINE_ZTBRFS,
  ROUTINE_STFTRI, ROUTINE_DTFTRI, ROUTINE_CTFTRI, ROUTINE_ZTFTRI,
  ROUTINE_SGEQRT, ROUTINE_DGEQRT, ROUTINE_CGEQRT, ROUTINE_ZGEQRT,
  ROUTINE_SGEMQRT, ROUTINE_DGEMQRT, ROUTINE_CGEMQRT, ROUTINE_ZGEMQRT,
  ROUTINE_STPQRT, ROUTINE_DTPQRT, ROUTINE_CTPQRT, ROUTINE_ZTPQRT,
  ROUTINE_STPMQRT, ROUTINE_DTPMQRT, ROUTINE_CTPMQRT, ROUTINE_ZTPMQRT,
  ROUTINE_SGEQRF, ROUTINE_DGEQRF, ROUTINE_CGEQRF, ROUTINE_ZGEQRF,
  ROUTINE_SORGQR, ROUTINE_DORGQR, ROUTINE_CUNGQR, ROUTINE_ZUNGQR,
  ROUTINE_SORMQR, ROUTINE_DORMQR, ROUTINE_CUNMQR, ROUTINE_ZUNMQR,
  ROUTINE_SGELQF, ROUTINE_DGELQF, ROUTINE_CGELQF, ROUTINE_ZGELQF,
  ROUTINE_SORGLQ, ROUTINE_DORGLQ, ROUTINE_CUNGLQ, ROUTINE_ZUNGLQ,
  ROUTINE_SORMLQ, ROUTINE_DORMLQ, ROUTINE_CUNMLQ, ROUTINE_ZUNMLQ,
  ROUTINE_SGEQLF, ROUTINE_DGEQLF, ROUTINE_CGEQLF, ROUTINE_ZGEQLF,
  ROUTINE_SORGQL, ROUTINE_DORGQL, ROUTINE_CUNGQL, ROUTINE_ZUNGQL,
  ROUTINE_SORMQL, ROUTINE_DORMQL, ROUTINE_CUNMQL, ROUTINE_ZUNMQL,
  ROUTINE_SGERQF, ROUTINE_DGERQF, ROUTINE_CGERQF, ROUTINE_ZGERQF,
  ROUTINE_SORGRQ, ROUTINE_DORGRQ, ROUTINE_CUNGRQ, ROUTINE_ZUNGRQ,
  ROUTINE_SORMRQ, ROUTINE_DORMRQ, ROUTINE_CUNMRQ, ROUTINE_ZUNMRQ,
  ROUTINE_SGEQP3, ROUTINE_DGEQP3, ROUTINE_CGEQP3, ROUTINE_ZGEQP3,
  ROUTINE_STZRZF, ROUTINE_DTZRZF, ROUTINE_CTZRZF, ROUTINE_ZTZRZF,
  ROUTINE_SORMRZ, ROUTINE_DORMRZ, ROUTINE_CUNMRZ, ROUTINE_ZUNMRZ,
  ROUTINE_SGELS, ROUTINE_DGELS, ROUTINE_CGELS, ROUTINE_ZGELS,
  ROUTINE_SGELSY, ROUTINE_DGELSY, ROUTINE_CGELSY, ROUTINE_ZGELSY,
  ROUTINE_SGELSS, ROUTINE_DGELSS, ROUTINE_CGELSS, ROUTINE_ZGELSS,
  ROUTINE_SGELSD, ROUTINE_DGELSD, ROUTINE_CGELSD, ROUTINE_ZGELSD,
  ROUTINE_SGGLSE, ROUTINE_DGGLSE, ROUTINE_CGGLSE, ROUTINE_ZGGLSE,
  ROUTINE_SGGGLM, ROUTINE_DGGGLM, ROUTINE_CGGGLM, ROUTINE_ZGGGLM,
  ROUTINE_SGGQRF, ROUTINE_DGGQRF, ROUTINE_CGGQRF, ROUTINE_ZGGQRF,
  ROUTINE_SGGRQF, ROUTINE_DGGRQF, ROUTINE_CGGRQF, ROUTINE_ZGGRQF,
  ROUTINE_SSYEV, ROUTINE_DSYEV, ROUTINE_CHEEV, ROUTINE_ZHEEV,
  ROUTINE_SSYEVD, ROUTINE_DSYEVD, ROUTINE_CHEEVD, ROUTINE_ZHEEVD,
  ROUTINE_SSYEVX, ROUTINE_DSYEVX, ROUTINE_CHEEVX, ROUTINE_ZHEEVX,
  ROUTINE_SSYEVR, ROUTINE_DSYEVR, ROUTINE_CHEEVR, ROUTINE_ZHEEVR,
  ROUTINE_SSYGV, ROUTINE_DSYGV, ROUTINE_CHEGV, ROUTINE_ZHEGV,
  ROUTINE_SSYGVD, ROUTINE_DSYGVD, ROUTINE_CHEGVD, ROUTINE_ZHEGVD,
  ROUTINE_SSYGVX, ROUTINE_DSYGVX, ROUTINE_CHEGVX, ROUTINE_ZHEGVX,
  ROUTINE_SSPEV, ROUTINE_DSPEV, ROUTINE_CHPEV, ROUTINE_ZHPEV,
  ROUTINE_SSPEVD, ROUTINE_DSPEVD, ROUTINE_CHPEVD, ROUTINE_ZHPEVD,
  ROUTINE_SSPEVX, ROUTINE_DSPEVX, ROUTINE_CHPEVX, ROUTINE_ZHPEVX,
  ROUTINE_SSPGV, ROUTINE_DSPGV, ROUTINE_CHPGV, ROUTINE_ZHPGV,
  ROUTINE_SSPGVD, ROUTINE_DSPGVD, ROUTINE_CHPGVD, ROUTINE_ZHPGVD,
  ROUTINE_SSPGVX, ROUTINE_DSPGVX, ROUTINE_CHPGVX, ROUTINE_ZHPGVX,
  ROUTINE_SSBEV, ROUTINE_DSBEV, ROUTINE_CHBEV, ROUTINE_ZHBEV,
  ROUTINE_SSBEVD, ROUTINE_DSBEVD, ROUTINE_CHBEVD, ROUTINE_ZHBEVD,
  ROUTINE_SSBEVX, ROUTINE_DSBEVX, ROUTINE_CHBEVX, ROUTINE_ZHBEVX,
  ROUTINE_SSBGV, ROUTINE_DSBGV, ROUTINE_CHBGV, ROUTINE_ZHBGV,
  ROUTINE_SSBGVD, ROUTINE_DSBGVD, ROUTINE_CHBGVD, ROUTINE_ZHBGVD,
  ROUTINE_SSBGVX, ROUTINE_DSBGVX, ROUTINE_CHBGVX, ROUTINE_ZHBGVX,
  ROUTINE_SSYTRD, ROUTINE_DSYTRD, ROUTINE_CHETRD, ROUTINE_ZHETRD,
  ROUTINE_SORGTR, ROUTINE_DORGTR, ROUTINE_CUNGTR, ROUTINE_ZUNGTR,
  ROUTINE_SORMTR, ROUTINE_DORMTR, ROUTINE_CUNMTR, ROUTINE_ZUNMTR,
  ROUTINE_SSPTRD, ROUTINE_DSPTRD, ROUTINE_CHPTRD, ROUTINE_ZHPTRD,
  ROUTINE_SOPGTR, ROUTINE_DOPGTR, ROUTINE_CUPGTR, ROUTINE_ZUPGTR,
  ROUTINE_SOPMTR, ROUTINE_DOPMTR, ROUTINE_CUPMTR, ROUTINE_ZUPMTR,
  ROUTINE_SSBTRD, ROUTINE_DSBTRD, ROUTINE_CHBTRD, ROUTINE_ZHBTRD,
  ROUTINE_SSYGST, ROUTINE_DSYGST, ROUTINE_CHEGST, ROUTINE_ZHEGST,
  ROUTINE_SLAPACK_SYGST, ROUTINE_DLAPACK_SYGST, ROUTINE_CLAPACK_HEGST, ROUTINE_ZLAPACK_HEGST,
  ROUTINE_SSPGST, ROUTINE_DSPGST, ROUTINE_CHPGST, ROUTINE_ZHPGST,
  ROUTINE_SLAPACK_SPGST, ROUTINE_DLAPACK_SPGST, ROUTINE_CLAPACK_HPGST, ROUTINE_ZLAPACK_HPGST,
  ROUTINE_SSTEQR, ROUTINE_DSTEQR, ROUTINE_CSTEQR, ROUTINE_ZSTEQR,
  ROUTINE_SSTERF, ROUTINE_DSTERF,
  ROUTINE_SSTEDC, ROUTINE_DSTEDC, ROUTINE_CSTEDC, ROUTINE_ZSTEDC,
  ROUTINE_SPTEQR, ROUTINE_DPTEQR, ROUTINE_CPTEQR, ROUTINE_ZPTEQR,
  ROUTINE_SSTEV, ROUTINE_DSTEV,
  ROUTINE_SSTEVD, ROUTINE_DSTEVD,
  ROUTINE_SSTEVX, ROUTINE_DSTEVX,
  ROUTINE_SSTEVR, ROUTINE_DSTEVR,
  ROUTINE_SSTEGR, ROUTINE_DSTEGR, ROUTINE_CSTEGR, ROUTINE_ZSTEGR,
  ROUTINE_SLAPACK_STEGR, ROUTINE_DLAPACK_STEGR, ROUTINE_CLAPACK_STEGR, ROUTINE_ZLAPACK_STEGR,
  ROUTINE_SSTEMR, ROUTINE_DSTEMR, ROUTINE_CSTEMR, ROUTINE_ZSTEMR,
  ROUTINE_SSTEBZ, ROUTINE_DSTEBZ,
  ROUTINE_SSTEIN, ROUTINE_DSTEIN, ROUTINE_CSTEIN, ROUTINE_ZSTEIN,
  ROUTINE_SGESVD, ROUTINE_DGESVD, ROUTINE_CGESVD, ROUTINE_ZGESVD,
  ROUTINE_SGESDD, ROUTINE_DGESDD, ROUTINE_CGESDD, ROUTINE_ZGESDD,
  ROUTINE_SBDSQR, ROUTINE_DBDSQR, ROUTINE_CBDSQR, ROUTINE_ZBDSQR,
  ROUTINE_SBDSDC, ROUTINE_DBDSDC,
  ROUTINE_SGEBRD, ROUTINE_DGEBRD, ROUTINE_CGEBRD, ROUTINE_ZGEBRD,
  ROUTINE_SORGBR, ROUTINE_DORGBR, ROUTINE_CUNGBR, ROUTINE_ZUNGBR,
  ROUTINE_SORMBR, ROUTINE_DORMBR, ROUTINE_CUNMBR, ROUTINE_ZUNMBR,
  ROUTINE_SGEEV, ROUTINE_DGEEV,
  ROUTINE_CGEEV, ROUTINE_ZGEEV,
  ROUTINE_SGEEVX, ROUTINE_DGEEVX,
  ROUTINE_CGEEVX, ROUTINE_ZGEEVX,
  ROUTINE_SGEES, ROUTINE_DGEES,
  ROUTINE_CGEES, ROUTINE_ZGEES,
  ROUTINE_SGEESX, ROUTINE_DGEESX,
  ROUTINE_CGEESX, ROUTINE_ZGEESX,
  ROUTINE_SGGEV, ROUTINE_DGGEV,
  ROUTINE_CGGEV, ROUTINE_ZGGEV,
  ROUTINE_SGGES, ROUTINE_DGGES,
  ROUTINE_CGGES, ROUTINE_ZGGES,
  ROUTINE_SGGEV3, ROUTINE_DGGEV3,
  ROUTINE_CGGEV3, ROUTINE_ZGGEV3,
  ROUTINE_SGGES3, ROUTINE_DGGES3,
  ROUTINE_CGGES3, ROUTINE_ZGGES3,
  ROUTINE_SGEBAL, ROUTINE_DGEBAL, ROUTINE_CGEBAL, ROUTINE_ZGEBAL,
  ROUTINE_SGEBAK, ROUTINE_DGEBAK, ROUTINE_CGEBAK, ROUTINE_ZGEBAK,
  ROUTINE_SGGBAL, ROUTINE_DGGBAL, ROUTINE_CGGBAL, ROUTINE_ZGGBAL,
  ROUTINE_SGGBAK, ROUTINE_DGGBAK, ROUTINE_CGGBAK, ROUTINE_ZGGBAK,
  ROUTINE_SGEHRD, ROUTINE_DGEHRD, ROUTINE_CGEHRD, ROUTINE_ZGEHRD,
  ROUTINE_SORGHR, ROUTINE_DORGHR, ROUTINE_CUNGHR, ROUTINE_ZUNGHR,
  ROUTINE_SORMHR, ROUTINE_DORMHR, ROUTINE_CUNMHR, ROUTINE_ZUNMHR,
  ROUTINE_SGGHRD, ROUTINE_DGGHRD, ROUTINE_CGGHRD, ROUTINE_ZGGHRD,
  ROUTINE_SHSEQR, ROUTINE_DHSEQR,
  ROUTINE_CHSEQR, ROUTINE_ZHSEQR,
  ROUTINE_SHGEQZ, ROUTINE_DHGEQZ,
  ROUTINE_CHGEQZ, ROUTINE_ZHGEQZ,
  ROUTINE_SHSEIN, ROUTINE_DHSEIN,
  ROUTINE_CHSEIN, ROUTINE_ZHSEIN,
  ROUTINE_STREVC, ROUTINE_DTREVC,
  ROUTINE_CTREVC, ROUTINE_ZTREVC,
  ROUTINE_STGEVC, ROUTINE_DTGEVC,
  ROUTINE_CTGEVC, ROUTINE_ZTGEVC,
  ROUTINE_STREXC, ROUTINE_DTREXC,
  ROUTINE_CTREXC, ROUTINE_ZTREXC,
  ROUTINE_STRSNA, ROUTINE_DTRSNA,
  ROUTINE_CTRSNA, ROUTINE_ZTRSNA,
  ROUTINE_STRSEN, ROUTINE_DTRSEN,
  ROUTINE_CTRSEN, ROUTINE_ZTRSEN,
  ROUTINE_STRSYL, ROUTINE_DTRSYL,
  ROUTINE_SLAPACK_TRSYL, ROUTINE_DLAPACK_TRSYL,
  ROUTINE_CTRSYL, ROUTINE_ZTRSYL,
  ROUTINE_CLAPACK_TRSYL, ROUTINE_ZLAPACK_TRSYL,
  ROUTINE_SCOPY, ROUTINE_DCOPY, ROUTINE_CCOPY, ROUTINE_ZCOPY,
  ROUTINE_SSWAP, ROUTINE_DSWAP, ROUTINE_CSWAP, ROUTINE_ZSWAP,
  ROUTINE_SSCAL, ROUTINE_DSCAL, ROUTINE_CSCAL, ROUTINE_ZSCAL,
  ROUTINE_CSSCAL, ROUTINE_ZDSCAL,
  ROUTINE_SAXPY, ROUTINE_DAXPY, ROUTINE_CAXPY, ROUTINE_ZAXPY,
  ROUTINE_SAXPBY, ROUTINE_DAXPBY, ROUTINE_CAXPBY, ROUTINE_ZAXPBY,
  ROUTINE_SDOTU, ROUTINE_DDOTU, ROUTINE_CDOTU, ROUTINE_ZDOTU,
  ROUTINE_CDOTC, ROUTINE_ZDOTC,
  ROUTINE_SDOT, ROUTINE_DDOT,
  ROUTINE_DSDOT,
  ROUTINE_SDSDOT,
  ROUTINE_SSUM, ROUTINE_DSUM, ROUTINE_CSUM, ROUTINE_ZSUM,
  ROUTINE_SASUM, ROUTINE_DASUM, ROUTINE_SCASUM, ROUTINE_DZASUM,
  ROUTINE_SNRM2, ROUTINE_DNRM2, ROUTINE_SCNRM2, ROUTINE_DZNRM2,
  ROUTINE_ISAMAX, ROUTINE_IDAMAX, ROUTINE_ICAMAX, ROUTINE_IZAMAX,
  ROUTINE_SROT, ROUTINE_DROT, ROUTINE_CSROT, ROUTINE_ZDROT,
  ROUTINE_SROTM, ROUTINE_DROTM,
  ROUTINE_SROTG, ROUTINE_DROTG,
  ROUTINE_CROTG, ROUTINE_ZROTG,
  ROUTINE_SROTMG, ROUTINE_DROTMG,
  ROUTINE_SCABS1, ROUTINE_DCABS1,
  ROUTINE_SGEMV, ROUTINE_DGEMV, ROUTINE_CGEMV, ROUTINE_ZGEMV,
  ROUTINE_SGBMV, ROUTINE_DGBMV, ROUTINE_CGBMV, ROUTINE_ZGBMV,
  ROUTINE_SSYMV, ROUTINE_DSYMV, ROUTINE_CHEMV, ROUTINE_ZHEMV,
  ROUTINE_SSBMV, ROUTINE_DSBMV, ROUTINE_CHBMV, ROUTINE_ZHBMV,
  ROUTINE_SSPMV, ROUTINE_DSPMV, ROUTINE_CHPMV, ROUTINE_ZHPMV,
  ROUTINE_STRMV, ROUTINE_DTRMV, ROUTINE_CTRMV, ROUTINE_ZTRMV,
  ROUTINE_STBMV, ROUTINE_DTBMV, ROUTINE_CTBMV, ROUTINE_ZTBMV,
  ROUTINE_STPMV, ROUTINE_DTPMV, ROUTINE_CTPMV, ROUTINE_ZTPMV,
  ROUTINE_STRSV, ROUTINE_DTRSV, ROUTINE_CTRSV, ROUTINE_ZTRSV,
  ROUTINE_STBSV, ROUTINE_DTBSV, ROUTINE_CTBSV, ROUTINE_ZTBSV,
  ROUTINE_STPSV, ROUTINE_DTPSV, ROUTINE_CTPSV, ROUTINE_ZTPSV,
  ROUTINE_SGER, ROUTINE_DGER, ROUTINE_CGER, ROUTINE_ZGER,
  ROUTINE_CGERC, ROUTINE_ZGERC,
  ROUTINE_SSYR, ROUTINE_DSYR, ROUTINE_CHER, ROUTINE_ZHER,
  ROUTINE_SSPR, ROUTINE_DSPR, ROUTINE_CHPR, ROUTINE_ZHPR,
  ROUTINE_SSYR2, ROUTINE_DSYR2, ROUTINE_CHER2, ROUTINE_ZHER2,
  ROUTINE_SSPR2, ROUTINE_DSPR2, ROUTINE_CHPR2, ROUTINE_ZHPR2,
  ROUTINE_SGEMM, ROUTINE_DGEMM, ROUTINE_CGEMM, ROUTINE_ZGEMM,
  ROUTINE_STRMM, ROUTINE_DTRMM, ROUTINE_CTRMM, ROUTINE_ZTRMM,
  ROUTINE_STRSM, ROUTINE_DTRSM, ROUTINE_CTRSM, ROUTINE_ZTRSM,
  ROUTINE_STFSM, ROUTINE_DTFSM, ROUTINE_CTFSM, ROUTINE_ZTFSM,
  ROUTINE_SSYRK, ROUTINE_DSYRK, ROUTINE_CHERK, ROUTINE_ZHERK,
  ROUTINE_SSFRK, ROUTINE_DSFRK, ROUTINE_CHFRK, ROUTINE_ZHFRK,
  ROUTINE_CSYRK, ROUTINE_ZSYRK,
  ROUTINE_SSYR2K, ROUTINE_DSYR2K, ROUTINE_CHER2K, ROUTINE_ZHER2K,
  ROUTINE_CSYR2K, ROUTINE_ZSYR2K,
  ROUTINE_SSYMM, ROUTINE_DSYMM, ROUTINE_CHEMM, ROUTINE_ZHEMM,
  ROUTINE_CSYMM, ROUTINE_ZSYMM,
  ROUTINE_SGE_COPY, ROUTINE_DGE_COPY, ROUTINE_CGE_COPY, ROUTINE_ZGE_COPY,
  ROUTINE_SLACPY, ROUTINE_DLACPY, ROUTINE_CLACPY, ROUTINE_ZLACPY,
  ROUTINE_SGE_LOAD, ROUTINE_DGE_LOAD, ROUTINE_CGE_LOAD, ROUTINE_ZGE_LOAD,
  ROUTINE_SLASET, ROUTINE_DLASET, ROUTINE_CLASET, ROUTINE_ZLASET,
  ROUTINE_SLASCL, ROUTINE_DLASCL, ROUTINE_CLASCL, ROUTINE_ZLASCL,
  ROUTINE_SLASWP, ROUTINE_DLASWP, ROUTINE_CLASWP, ROUTINE_ZLASWP,
  ROUTINE_CLACGV, ROUTINE_ZLACGV,
  ROUTINE_SLAMCH, ROUTINE_DLAMCH,
  ROUTINE_SLARFG, ROUTINE_DLARFG, ROUTINE_CLARFG, ROUTINE_ZLARFG,
  ROUTINE_SLARF, ROUTINE_DLARF, ROUTINE_CLARF, ROUTINE_ZLARF,
  ROUTINE_SLARFT, ROUTINE_DLARFT, ROUTINE_CLARFT, ROUTINE_ZLARFT,
  ROUTINE_SLARFB, ROUTINE_DLARFB, ROUTINE_CLARFB, ROUTINE_ZLARFB,
  ROUTINE_SLARTG, ROUTINE_DLARTG, ROUTINE_CLARTG, ROUTINE_ZLARTG,
  ROUTINE_SGE_NORM, ROUTINE_DGE_NORM, ROUTINE_CGE_NORM, ROUTINE_ZGE_NORM,
  ROUTINE_SGB_NORM, ROUTINE_DGB_NORM, ROUTINE_CGB_NORM, ROUTINE_ZGB_NORM,
  ROUTINE_SSY_NORM, ROUTINE_DSY_NORM, ROUTINE_CHE_NORM, ROUTINE_ZHE_NORM,
  ROUTINE_CSY_NORM, ROUTINE_ZSY_NORM,
  ROUTINE_SSP_NORM, ROUTINE_DSP_NORM, ROUTINE_CHP_NORM, ROUTINE_ZHP_NORM,
  ROUTINE_CSP_NORM, ROUTINE_ZSP_NORM,
  ROUTINE_SSB_NORM, ROUTINE_DSB_NORM, ROUTINE_CHB_NORM, ROUTINE_ZHB_NORM,
  ROUTINE_SSF_NORM, ROUTINE_DSF_NORM, ROUTINE_CHF_NORM, ROUTINE_ZHF_NORM,
  ROUTINE_CSB_NORM, ROUTINE_ZSB_NORM,
  ROUTINE_STR_NORM, ROUTINE_DTR_NORM, ROUTINE_CTR_NORM, ROUTINE_ZTR_NORM,
  ROUTINE_STP_NORM, ROUTINE_DTP_NORM, ROUTINE_CTP_NORM, ROUTINE_ZTP_NORM,
  ROUTINE_STB_NORM, ROUTINE_DTB_NORM, ROUTINE_CTB_NORM, ROUTINE_ZTB_NORM,
  ROUTINE_SHS_NORM, ROUTINE_DHS_NORM, ROUTINE_CHS_NORM, ROUTINE_ZHS_NORM,
  ROUTINE_SGT_NORM, ROUTINE_DGT_NORM, ROUTINE_CGT_NORM, ROUTINE_ZGT_NORM,
  ROUTINE_SST_NORM, ROUTINE_DST_NORM, ROUTINE_CHT_NORM, ROUTINE_ZHT_NORM,
  ROUTINE_STRTTP, ROUTINE_DTRTTP, ROUTINE_CTRTTP, ROUTINE_ZTRTTP,
  ROUTINE_STPTTR, ROUTINE_DTPTTR, ROUTINE_CTPTTR, ROUTINE_ZTPTTR,
  ROUTINE_STRTTF, ROUTINE_DTRTTF, ROUTINE_CTRTTF, ROUTINE_ZTRTTF,
  ROUTINE_STFTTR, ROUTINE_DTFTTR, ROUTINE_CTFTTR, ROUTINE_ZTFTTR,
  ROUTINE_STPTTF, ROUTINE_DTPTTF, ROUTINE_CTPTTF, ROUTINE_ZTPTTF,
  ROUTINE_STFTTP, ROUTINE_DTFTTP, ROUTINE_CTFTTP, ROUTINE_ZTFTTP,
  ROUTINE_GEN_REAL_MAT_PRINT,
  ROUTINE_GEN_REAL_MAT_PRINT_COMP,
  ROUTINE_PACK_REAL_MAT_PRINT,
  ROUTINE_PACK_REAL_MAT_PRINT_COMP,
  ROUTINE_BAND_REAL_MAT_PRINT,
  ROUTINE_BAND_REAL_MAT_PRINT_COMP,
  ROUTINE_GEN_COMPLX_MAT_PRINT,
  ROUTINE_GEN_COMPLX_MAT_PRINT_COMP,
  ROUTINE_PACK_COMPLX_MAT_PRINT,
  ROUTINE_PACK_COMPLX_MAT_PRINT_COMP,
  ROUTINE_BAND_COMPLX_MAT_PRINT,
  ROUTINE_BAND_COMPLX_MAT_PRINT_COMP,
  ROUTINE_SGETRF_BATCH, ROUTINE_DGETRF_BATCH, ROUTINE_CGETRF_BATCH, ROUTINE_ZGETRF_BATCH,
  ROUTINE_SGETRS_BATCH, ROUTINE_DGETRS_BATCH, ROUTINE_CGETRS_BATCH, ROUTINE_ZGETRS_BATCH,
  ROUTINE_SGESV_BATCH, ROUTINE_DGESV_BATCH, ROUTINE_CGESV_BATCH, ROUTINE_ZGESV_BATCH,
  ROUTINE_SGETRI_BATCH, ROUTINE_DGETRI_BATCH, ROUTINE_CGETRI_BATCH, ROUTINE_ZGETRI_BATCH,
  ROUTINE_SPOTRF_BATCH, ROUTINE_DPOTRF_BATCH, ROUTINE_CPOTRF_BATCH, ROUTINE_ZPOTRF_BATCH,
  ROUTINE_SPOTRS_BATCH, ROUTINE_DPOTRS_BATCH, ROUTINE_CPOTRS_BATCH, ROUTINE_ZPOTRS_BATCH,
  ROUTINE_SPOSV_BATCH, ROUTINE_DPOSV_BATCH, ROUTINE_CPOSV_BATCH, ROUTINE_ZPOSV_BATCH,
  ROUTINE_SGELS_BATCH, ROUTINE_DGELS_BATCH, ROUTINE_CGELS_BATCH, ROUTINE_ZGELS_BATCH,
  ROUTINE_SGEMM_BATCH, ROUTINE_DGEMM_BATCH, ROUTINE_CGEMM_BATCH, ROUTINE_ZGEMM_BATCH,
  ROUTINE_SMA64_FACTOR, ROUTINE_DMA64_FACTOR, ROUTINE_CMA64_FACTOR, ROUTINE_ZMA64_FACTOR,
  ROUTINE_SMA64_SOLVEL1, ROUTINE_DMA64_SOLVEL1, ROUTINE_CMA64_SOLVEL1, ROUTINE_ZMA64_SOLVEL1,
  ROUTINE_SMA64_SOLVED1, ROUTINE_DMA64_SOLVED1, ROUTINE_CMA64_SOLVED1, ROUTINE_ZMA64_SOLVED1,
  ROUTINE_SMA64_SOLVEDLT1, ROUTINE_DMA64_SOLVEDLT1, ROUTINE_CMA64_SOLVEDLT1, ROUTINE_ZMA64_SOLVEDLT1,
  ROUTINE_SMA64_SOLVELT1, ROUTINE_DMA64_SOLVELT1, ROUTINE_CMA64_SOLVELT1, ROUTINE_ZMA64_SOLVELT1,
  ROUTINE_SMA64_SOLVEL2, ROUTINE_DMA64_SOLVEL2, ROUTINE_CMA64_SOLVEL2, ROUTINE_ZMA64_SOLVEL2,
  ROUTINE_SMA64_SOLVED2, ROUTINE_DMA64_SOLVED2, ROUTINE_CMA64_SOLVED2, ROUTINE_ZMA64_SOLVED2,
  ROUTINE_SMA64_SOLVEDLT2, ROUTINE_DMA64_SOLVEDLT2, ROUTINE_CMA64_SOLVEDLT2, ROUTINE_ZMA64_SOLVEDLT2,
  ROUTINE_SMA64_SOLVELT2, ROUTINE_DMA64_SOLVELT2, ROUTINE_CMA64_SOLVELT2, ROUTINE_ZMA64_SOLVELT2,
  ROUTINE_SGE_SPREADS, ROUTINE_DGE_SPREADS, ROUTINE_CGE_SPREADS, ROUTINE_ZGE_SPREADS,
  ROUTINE_SGE_UNITS, ROUTINE_DGE_UNITS, ROUTINE_CGE_UNITS, ROUTINE_ZGE_UNITS,
  ROUTINE_SGE_MEAN_UNITS, ROUTINE_DGE_MEAN_UNITS, ROUTINE_CGE_MEAN_UNITS, ROUTINE_ZGE_MEAN_UNITS,
  ROUTINE_SSY_SPREADS, ROUTINE_DSY_SPREADS, ROUTINE_CSY_SPREADS, ROUTINE_ZSY_SPREADS,
  ROUTINE_SSY_UNITS, ROUTINE_DSY_UNITS, ROUTINE_CSY_UNITS, ROUTINE_ZSY_UNITS,
  ROUTINE_SSP_SPREADS, ROUTINE_DSP_SPREADS, ROUTINE_CSP_SPREADS, ROUTINE_ZSP_SPREADS,
  ROUTINE_SSP_UNITS, ROUTINE_DSP_UNITS, ROUTINE_CSP_UNITS, ROUTINE_ZSP_UNITS,
  ROUTINE_SGE_REFINE, ROUTINE_DGE_REFINE, ROUTINE_CGE_REFINE, ROUTINE_ZGE_REFINE,
  ROUTINE_SGB_REFINE, ROUTINE_DGB_REFINE, ROUTINE_CGB_REFINE, ROUTINE_ZGB_REFINE,
  ROUTINE_SSY_REFINE, ROUTINE_DSY_REFINE, ROUTINE_CSY_REFINE, ROUTINE_ZSY_REFINE,
  ROUTINE_CHE_REFINE, ROUTINE_ZHE_REFINE,
  ROUTINE_SSP_REFINE, ROUTINE_DSP_REFINE, ROUTINE_CSP_REFINE, ROUTINE_ZSP_REFINE,
  ROUTINE_CHP_REFINE, ROUTINE_ZHP_REFINE,
  ROUTINE_SGE_AT_ONCE, ROUTINE_DGE_AT_ONCE, ROUTINE_CGE_AT_ONCE, ROUTINE_ZGE_AT_ONCE,
  ROUTINE_STR_AT_ONCE, ROUTINE_DTR_AT_ONCE, ROUTINE_CTR_AT_ONCE, ROUTINE_ZTR_AT_ONCE,
  ROUTINE_SSY_AT_ONCE, ROUTINE_DSY_AT_ONCE, ROUTINE_CSY_AT_ONCE, ROUTINE_ZSY_AT_ONCE,
  ROUTINE_SHE_AT_ONCE, ROUTINE_DHE_AT_ONCE, ROUTINE_CHE_AT_ONCE, ROUTINE_ZHE_AT_ONCE,
  ROUTINE_SPO_AT_ONCE, ROUTINE_DPO_AT_ONCE, ROUTINE_CPO_AT_ONCE, ROUTINE_ZPO_AT_ONCE,
  ROUTINE_SPO_FACTOR_TRS, ROUTINE_DPO_FACTOR_TRS, ROUTINE_CPO_FACTOR_TRS, ROUTINE_ZPO_FACTOR_TRS,
  ROUTINE_SPO_FACTOR_UPDATE, ROUTINE_DPO_FACTOR_UPDATE, ROUTINE_CPO_FACTOR_UPDATE, ROUTINE_ZPO_FACTOR_UPDATE,
  ROUTINE_SPO_FACTOR_CON, ROUTINE_DPO_FACTOR_CON, ROUTINE_CPO_FACTOR_CON, ROUTINE_ZPO_FACTOR_CON,
  ROUTINE_SPP_FACTOR_TRS, ROUTINE_DPP_FACTOR_TRS, ROUTINE_CPP_FACTOR_TRS, ROUTINE_ZPP_FACTOR_TRS,
  ROUTINE_SPP_FACTOR_UPDATE, ROUTINE_DPP_FACTOR_UPDATE, ROUTINE_CPP_FACTOR_UPDATE, ROUTINE_ZPP_FACTOR_UPDATE,
  ROUTINE_SPP_FACTOR_CON, ROUTINE_DPP_FACTOR_CON, ROUTINE_CPP_FACTOR_CON, ROUTINE_ZPP_FACTOR_CON,
  ROUTINE_SPB_FACTOR_TRS, ROUTINE_DPB_FACTOR_TRS, ROUTINE_CPB_FACTOR_TRS, ROUTINE_ZPB_FACTOR_TRS,
  ROUTINE_SPB_FACTOR_UPDATE, ROUTINE_DPB_FACTOR_UPDATE, ROUTINE_CPB_FACTOR_UPDATE, ROUTINE_ZPB_FACTOR_UPDATE,
  ROUTINE_SPB_FACTOR_CON, ROUTINE_DPB_FACTOR_CON, ROUTINE_CPB_FACTOR_CON, ROUTINE_ZPB_FACTOR_CON,
  ROUTINE_SPF_FACTOR_TRS, ROUTINE_DPF_FACTOR_TRS, ROUTINE_CPF_FACTOR_TRS, ROUTINE_ZPF_FACTOR_TRS,
  ROUTINE_SPF_FACTOR_UPDATE, ROUTINE_DPF_FACTOR_UPDATE, ROUTINE_CPF_FACTOR_UPDATE, ROUTINE_ZPF_FACTOR_UPDATE,
  ROUTINE_SPF_FACTOR_CON, ROUTINE_DPF_FACTOR_CON, ROUTINE_CPF_FACTOR_CON, ROUTINE_ZPF_FACTOR_CON,
  ROUTINE_SPFCON, ROUTINE_DPFCON, ROUTINE_CPFCON, ROUTINE_ZPFCON,
  ROUTINE_SASYMMETRY, ROUTINE_DASYMMETRY, ROUTINE_CASYMMETRY, ROUTINE_ZASYMMETRY,
  ROUTINE_SGBMM, ROUTINE_DGBMM, ROUTINE_CGBMM, ROUTINE_ZGBMM,
  ROUTINE_SREPLAYED_CON, ROUTINE_DREPLAYED_CON, ROUTINE_CREPLAYED_CON, ROUTINE_ZREPLAYED_CON,
  ROUTINE_STRIANGLE_ROOT, ROUTINE_DTRIANGLE_ROOT, ROUTINE_CTRIANGLE_ROOT, ROUTINE_ZTRIANGLE_ROOT,
  ROUTINE_SREVEAL, ROUTINE_DREVEAL, ROUTINE_CREVEAL, ROUTINE_ZREVEAL,
  ROUTINE_SGRADED_FACTOR, ROUTINE_DGRADED_FACTOR, ROUTINE_CGRADED_FACTOR, ROUTINE_ZGRADED_FACTOR,
  ROUTINE_SABSORB_ROWS, ROUTINE_DABSORB_ROWS, ROUTINE_CABSORB_ROWS, ROUTINE_ZABSORB_ROWS,
  ROUTINE_SABSORB_TRIANGLE, ROUTINE_DABSORB_TRIANGLE, ROUTINE_CABSORB_TRIANGLE, ROUTINE_ZABSORB_TRIANGLE,
  ROUTINE_STPMM, ROUTINE_DTPMM, ROUTINE_CTPMM, ROUTINE_ZTPMM,
  ROUTINE_STREE_FACTOR, ROUTINE_DTREE_FACTOR, ROUTINE_CTREE_FACTOR, ROUTINE_ZTREE_FACTOR,
  ROUTINE_STREE_MULTIPLY, ROUTINE_DTREE_MULTIPLY, ROUTINE_CTREE_MULTIPLY, ROUTINE_ZTREE_MULTIPLY,
  ROUTINE_FORMER_SGESVD, ROUTINE_FORMER_DGESVD, ROUTINE_FORMER_CGESVD, ROUTINE_FORMER_ZGESVD,
};

Binding cholla_s_bind_getrf, cholla_d_bind_getrf, cholla_c_bind_getrf, cholla_z_bind_getrf;
Binding cholla_s_bind_getrs, cholla_d_bind_getrs, cholla_c_bind_getrs, cholla_z_bind_getrs;
Binding cholla_s_bind_gesv, cholla_d_bind_gesv, cholla_c_bind_gesv, cholla_z_bind_gesv;
Binding cholla_s_bind_geequ, cholla_d_bind_geequ, cholla_c_bind_geequ, cholla_z_bind_geequ;
Binding cholla_s_bind_gecon, cholla_d_bind_gecon, cholla_c_bind_gecon, cholla_z_bind_gecon;
Binding cholla_s_bind_gerfs, cholla_d_bind_gerfs, cholla_c_bind_gerfs, cholla_z_bind_gerfs;
Binding cholla_s_bind_gesvx, cholla_d_bind_gesvx, cholla_c_bind_gesvx, cholla_z_bind_gesvx;
Binding cholla_s_bind_getri, cholla_d_bind_getri, cholla_c_bind_getri, cholla_z_bind_getri;
Binding cholla_d_bind_sgesv;
Binding cholla_z_bind_complex_cgesv;
Binding cholla_s_bind_gbtrf, cholla_d_bind_gbtrf, cholla_c_bind_gbtrf, cholla_z_bind_gbtrf;
Binding cholla_s_bind_gbtrs, cholla_d_bind_gbtrs, cholla_c_bind_gbtrs, cholla_z_bind_gbtrs;
Binding cholla_s_bind_gbsv, cholla_d_bind_gbsv, cholla_c_bind_gbsv, cholla_z_bind_gbsv;
Binding cholla_s_bind_gbequ, cholla_d_bind_gbequ, cholla_c_bind_gbequ, cholla_z_bind_gbequ;
Binding cholla_s_bind_gbcon, cholla_d_bind_gbcon, cholla_c_bind_gbcon, cholla_z_bind_gbcon;
Binding cholla_s_bind_gbrfs, cholla_d_bind_gbrfs, cholla_c_bind_gbrfs, cholla_z_bind_gbrfs;
Binding cholla_s_bind_gbsvx, cholla_d_bind_gbsvx, cholla_c_bind_gbsvx, cholla_z_bind_gbsvx;
Binding cholla_s_bind_potrf, cholla_d_bind_potrf, cholla_c_bind_potrf, cholla_z_bind_potrf;
Binding cholla_s_bind_potrs, cholla_d_bind_potrs, cholla_c_bind_potrs, cholla_z_bind_potrs;
Binding cholla_s_bind_posv, cholla_d_bind_posv, cholla_c_bind_posv, cholla_z_bind_posv;
Binding cholla_s_bind_poequ, cholla_d_bind_poequ, cholla_c_bind_poequ, cholla_z_bind_poequ;
Binding cholla_s_bind_pocon, cholla_d_bind_pocon, cholla_c_bind_pocon, cholla_z_bind_pocon;
Binding cholla_s_bind_porfs, cholla_d_bind_porfs, cholla_c_bind_porfs, cholla_z_bind_porfs;
Binding cholla_s_bind_posvx, cholla_d_bind_posvx, cholla_c_bind_posvx, cholla_z_bind_posvx;
Binding cholla_s_bind_potri, cholla_d_bind_potri, cholla_c_bind_potri, cholla_z_bind_potri;
Binding cholla_d_bind_sposv;
Binding cholla_z_bind_complex_cposv;
Binding cholla_s_bind_pptrf, cholla_d_bind_pptrf, cholla_c_bind_pptrf, cholla_z_bind_pptrf;
Binding cholla_s_bind_pptrs, cholla_d_bind_pptrs, cholla_c_bind_pptrs, cholla_z_bind_pptrs;
Binding cholla_s_bind_ppsv, cholla_d_bind_ppsv, cholla_c_bind_ppsv, cholla_z_bind_ppsv;
Binding cholla_s_bind_ppequ, cholla_d_bind_ppequ, cholla_c_bind_ppequ, cholla_z_bind_ppequ;
Binding cholla_s_bind_ppcon, cholla_d_bind_ppcon, cholla_c_bind_ppcon, cholla_z_bind_ppcon;
Binding cholla_s_bind_pprfs, cholla_d_bind_pprfs, cholla_c_bind_pprfs, cholla_z_bind_pprfs;
Binding cholla_s_bind_ppsvx, cholla_d_bind_ppsvx, cholla_c_bind_ppsvx, cholla_z_bind_ppsvx;
Binding cholla_s_bind_pptri, cholla_d_bind_pptri, cholla_c_bind_pptri, cholla_z_bind_pptri;
Binding cholla_s_bind_pbtrf, cholla_d_bind_pbtrf, cholla_c_bind_pbtrf, cholla_z_bind_pbtrf;
Binding cholla_s_bind_pbtrs, cholla_d_bind_pbtrs, cholla_c_bind_pbtrs, cholla_z_bind_pbtrs;
Binding cholla_s_bind_pbsv, cholla_d_bind_pbsv, cholla_c_bind_pbsv, cholla_z_bind_pbsv;
Binding cholla_s_bind_pbequ, cholla_d_bind_pbequ, cholla_c_bind_pbequ, cholla_z_bind_pbequ;
Binding cholla_s_bind_pbcon, cholla_d_bind_pbcon, cholla_c_bind_pbcon, cholla_z_bind_pbcon;
Binding cholla_s_bind_pbrfs, cholla_d_bind_pbrfs, cholla_c_bind_pbrfs, cholla_z_bind_pbrfs;
Binding cholla_s_bind_pbsvx, cholla_d_bind_pbsvx, cholla_c_bind_pbsvx, cholla_z_bind_pbsvx;
Binding cholla_s_bind_pftrf, cholla_d_bind_pftrf, cholla_c_bind_pftrf, cholla_z_bind_pftrf;
Binding cholla_s_bind_pftrs, cholla_d_bind_pftrs, cholla_c_bind_pftrs, cholla_z_bind_pftrs;
Binding cholla_s_bind_pftri, cholla_d_bind_pftri, cholla_c_bind_pftri, cholla_z_bind_pftri;
Binding cholla_s_bind_pstrf, cholla_d_bind_pstrf, cholla_c_bind_pstrf, cholla_z_bind_pstrf;
Binding cholla_s_bind_gttrf, cholla_d_bind_gttrf, cholla_c_bind_gttrf, cholla_z_bind_gttrf;
Binding cholla_s_bind_gttrs, cholla_d_bind_gttrs, cholla_c_bind_gttrs, cholla_z_bind_gttrs;
Binding cholla_s_bind_gtsv, cholla_d_bind_gtsv, cholla_c_bind_gtsv, cholla_z_bind_gtsv;
Binding cholla_s_bind_gtcon, cholla_d_bind_gtcon, cholla_c_bind_gtcon, cholla_z_bind_gtcon;
Binding cholla_s_bind_gtrfs, cholla_d_bind_gtrfs, cholla_c_bind_gtrfs, cholla_z_bind_gtrfs;
Binding cholla_s_bind_gtsvx, cholla_d_bind_gtsvx, cholla_c_bind_gtsvx, cholla_z_bind_gtsvx;
Binding cholla_s_bind_pttrf, cholla_d_bind_pttrf, cholla_c_bind_pttrf, cholla_z_bind_pttrf;
Binding cholla_s_bind_pttrs, cholla_d_bind_pttrs;
Binding cholla_c_bind_complex_pttrs, cholla_z_bind_complex_pttrs;
Binding cholla_s_bind_ptsv, cholla_d_bind_ptsv, cholla_c_bind_ptsv, cholla_z_bind_ptsv;
Binding cholla_s_bind_ptcon, cholla_d_bind_ptcon, cholla_c_bind_ptcon, cholla_z_bind_ptcon;
Binding cholla_s_bind_ptrfs, cholla_d_bind_ptrfs;
Binding cholla_c_bind_complex_ptrfs, cholla_z_bind_complex_ptrfs;
Binding cholla_s_bind_ptsvx, cholla_d_bind_ptsvx, cholla_c_bind_ptsvx, cholla_z_bind_ptsvx;
Binding cholla_s_bind_sytrf, cholla_d_bind_sytrf, cholla_c_bind_sytrf, cholla_z_bind_sytrf;
Binding cholla_s_bind_sytrs, cholla_d_bind_sytrs, cholla_c_bind_sytrs, cholla_z_bind_sytrs;
Binding cholla_s_bind_sysv, cholla_d_bind_sysv, cholla_c_bind_sysv, cholla_z_bind_sysv;
Binding cholla_s_bind_sytri, cholla_d_bind_sytri, cholla_c_bind_sytri, cholla_z_bind_sytri;
Binding cholla_s_bind_sycon, cholla_d_bind_sycon, cholla_c_bind_sycon, cholla_z_bind_sycon;
Binding cholla_s_bind_syrfs, cholla_d_bind_syrfs, cholla_c_bind_syrfs, cholla_z_bind_syrfs;
Binding cholla_s_bind_sysvx, cholla_d_bind_sysvx, cholla_c_bind_sysvx, cholla_z_bind_sysvx;
Binding cholla_c_bind_complex_hetrf, cholla_z_bind_complex_hetrf;
Binding cholla_c_bind_complex_hetrs, cholla_z_bind_complex_hetrs;
Binding cholla_c_bind_complex_hesv, cholla_z_bind_complex_hesv;
Binding cholla_c_bind_complex_hetri, cholla_z_bind_complex_hetri;
Binding cholla_c_bind_complex_hecon, cholla_z_bind_complex_hecon;
Binding cholla_c_bind_complex_herfs, cholla_z_bind_complex_herfs;
Binding cholla_c_bind_complex_hesvx, cholla_z_bind_complex_hesvx;
Binding cholla_s_bind_sptrf, cholla_d_bind_sptrf, cholla_c_bind_sptrf, cholla_z_bind_sptrf;
Binding cholla_s_bind_sptrs, cholla_d_bind_sptrs, cholla_c_bind_sptrs, cholla_z_bind_sptrs;
Binding cholla_s_bind_spsv, cholla_d_bind_spsv, cholla_c_bind_spsv, cholla_z_bind_spsv;
Binding cholla_s_bind_sptri, cholla_d_bind_sptri, cholla_c_bind_sptri, cholla_z_bind_sptri;
Binding cholla_s_bind_spcon, cholla_d_bind_spcon, cholla_c_bind_spcon, cholla_z_bind_spcon;
Binding cholla_s_bind_sprfs, cholla_d_bind_sprfs, cholla_c_bind_sprfs, cholla_z_bind_sprfs;
Binding cholla_s_bind_spsvx, cholla_d_bind_spsvx, cholla_c_bind_spsvx, cholla_z_bind_spsvx;
Binding cholla_c_bind_complex_hptrf, cholla_z_bind_complex_hptrf;
Binding cholla_c_bind_complex_hptrs, cholla_z_bind_complex_hptrs;
Binding cholla_c_bind_complex_hpsv, cholla_z_bind_complex_hpsv;
Binding cholla_c_bind_complex_hptri, cholla_z_bind_complex_hptri;
Binding cholla_c_bind_complex_hpcon, cholla_z_bind_complex_hpcon;
Binding cholla_c_bind_complex_hprfs, cholla_z_bind_complex_hprfs;
Binding cholla_c_bind_complex_hpsvx, cholla_z_bind_complex_hpsvx;
Binding cholla_s_bind_trtrs, cholla_d_bind_trtrs, cholla_c_bind_trtrs, cholla_z_bind_trtrs;
Binding cholla_s_bind_trcon, cholla_d_bind_trcon, cholla_c_bind_trcon, cholla_z_bind_trcon;
Binding cholla_s_bind_trrfs, cholla_d_bind_trrfs, cholla_c_bind_trrfs, cholla_z_bind_trrfs;
Binding cholla_s_bind_trtri, cholla_d_bind_trtri, cholla_c_bind_trtri, cholla_z_bind_trtri;
Binding cholla_s_bind_tptrs, cholla_d_bind_tptrs, cholla_c_bind_tptrs, cholla_z_bind_tptrs;
Binding cholla_s_bind_tpcon, cholla_d_bind_tpcon, cholla_c_bind_tpcon, cholla_z_bind_tpcon;
Binding cholla_s_bind_tprfs, cholla_d_bind_tprfs, cholla_c_bind_tprfs, cholla_z_bind_tprfs;
Binding cholla_s_bind_tptri, cholla_d_bind_tptri, cholla_c_bind_tptri, cholla_z_bind_tptri;
Binding cholla_s_bind_tbtrs, cholla_d_bind_tbtrs, cholla_c_bind_tbtrs, cholla_z_bind_tbtrs;
Binding cholla_s_bind_tbcon, cholla_d_bind_tbcon, cholla_c_bind_tbcon, cholla_z_bind_tbcon;
Binding cholla_s_bind_tbrfs, cholla_d_bind_tbrfs, cholla_c_bind_tbrfs, cholla_z_bind_tbrfs;
Binding cholla_s_bind_tftri, cholla_d_bind_tftri, cholla_c_bind_tftri, cholla_z_bind_tftri;
Binding cholla_s_bind_geqrt, cholla_d_bind_geqrt, cholla_c_bind_geqrt, cholla_z_bind_geqrt;
Binding cholla_s_bind_gemqrt, cholla_d_bind_gemqrt, cholla_c_bind_gemqrt, cholla_z_bind_gemqrt;
Binding cholla_s_bind_tpqrt, cholla_d_bind_tpqrt, cholla_c_bind_tpqrt, cholla_z_bind_tpqrt;
Binding cholla_s_bind_tpmqrt, cholla_d_bind_tpmqrt, cholla_c_bind_tpmqrt, cholla_z_bind_tpmqrt;
Binding cholla_s_bind_geqrf, cholla_d_bind_geqrf, cholla_c_bind_geqrf, cholla_z_bind_geqrf;
Binding cholla_s_bind_orgqr, cholla_d_bind_orgqr, cholla_c_bind_orgqr, cholla_z_bind_orgqr;
Binding cholla_s_bind_ormqr, cholla_d_bind_ormqr, cholla_c_bind_ormqr, cholla_z_bind_ormqr;
Binding cholla_s_bind_gelqf, cholla_d_bind_gelqf, cholla_c_bind_gelqf, cholla_z_bind_gelqf;
Binding cholla_s_bind_orglq, cholla_d_bind_orglq, cholla_c_bind_orglq, cholla_z_bind_orglq;
Binding cholla_s_bind_ormlq, cholla_d_bind_ormlq, cholla_c_bind_ormlq, cholla_z_bind_ormlq;
Binding cholla_s_bind_geqlf, cholla_d_bind_geqlf, cholla_c_bind_geqlf, cholla_z_bind_geqlf;
Binding cholla_s_bind_orgql, cholla_d_bind_orgql, cholla_c_bind_orgql, cholla_z_bind_orgql;
Binding cholla_s_bind_ormql, cholla_d_bind_ormql, cholla_c_bind_ormql, cholla_z_bind_ormql;
Binding cholla_s_bind_gerqf, cholla_d_bind_gerqf, cholla_c_bind_gerqf, cholla_z_bind_gerqf;
Binding cholla_s_bind_orgrq, cholla_d_bind_orgrq, cholla_c_bind_orgrq, cholla_z_bind_orgrq;
Binding cholla_s_bind_ormrq, cholla_d_bind_ormrq, cholla_c_bind_ormrq, cholla_z_bind_ormrq;
Binding cholla_s_bind_geqp3, cholla_d_bind_geqp3, cholla_c_bind_geqp3, cholla_z_bind_geqp3;
Binding cholla_s_bind_tzrzf, cholla_d_bind_tzrzf, cholla_c_bind_tzrzf, cholla_z_bind_tzrzf;
Binding cholla_s_bind_ormrz, cholla_d_bind_ormrz, cholla_c_bind_ormrz, cholla_z_bind_ormrz;
Binding cholla_s_bind_gels, cholla_d_bind_gels, cholla_c_bind_gels, cholla_z_bind_gels;
Binding cholla_s_bind_gelsy, cholla_d_bind_gelsy, cholla_c_bind_gelsy, cholla_z_bind_gelsy;
Binding cholla_s_bind_gelss, cholla_d_bind_gelss, cholla_c_bind_gelss, cholla_z_bind_gelss;
Binding cholla_s_bind_gelsd, cholla_d_bind_gelsd, cholla_c_bind_gelsd, cholla_z_bind_gelsd;
Binding cholla_s_bind_gglse, cholla_d_bind_gglse, cholla_c_bind_gglse, cholla_z_bind_gglse;
Binding cholla_s_bind_ggglm, cholla_d_bind_ggglm, cholla_c_bind_ggglm, cholla_z_bind_ggglm;
Binding cholla_s_bind_ggqrf, cholla_d_bind_ggqrf, cholla_c_bind_ggqrf, cholla_z_bind_ggqrf;
Binding cholla_s_bind_ggrqf, cholla_d_bind_ggrqf, cholla_c_bind_ggrqf, cholla_z_bind_ggrqf;
Binding cholla_s_bind_syev, cholla_d_bind_syev, cholla_c_bind_syev, cholla_z_bind_syev;
Binding cholla_s_bind_syevd, cholla_d_bind_syevd, cholla_c_bind_syevd, cholla_z_bind_syevd;
Binding cholla_s_bind_syevx, cholla_d_bind_syevx, cholla_c_bind_syevx, cholla_z_bind_syevx;
Binding cholla_s_bind_syevr, cholla_d_bind_syevr, cholla_c_bind_syevr, cholla_z_bind_syevr;
Binding cholla_s_bind_sygv, cholla_d_bind_sygv, cholla_c_bind_sygv, cholla_z_bind_sygv;
Binding cholla_s_bind_sygvd, cholla_d_bind_sygvd, cholla_c_bind_sygvd, cholla_z_bind_sygvd;
Binding cholla_s_bind_sygvx, cholla_d_bind_sygvx, cholla_c_bind_sygvx, cholla_z_bind_sygvx;
Binding cholla_s_bind_spev, cholla_d_bind_spev, cholla_c_bind_spev, cholla_z_bind_spev;
Binding cholla_s_bind_spevd, cholla_d_bind_spevd, cholla_c_bind_spevd, cholla_z_bind_spevd;
Binding cholla_s_bind_spevx, cholla_d_bind_spevx, cholla_c_bind_spevx, cholla_z_bind_spevx;
Binding cholla_s_bind_spgv, cholla_d_bind_spgv, cholla_c_bind_spgv, cholla_z_bind_spgv;
Binding cholla_s_bind_spgvd, cholla_d_bind_spgvd, cholla_c_bind_spgvd, cholla_z_bind_spgvd;
Binding cholla_s_bind_spgvx, cholla_d_bind_spgvx, cholla_c_bind_spgvx, cholla_z_bind_spgvx;
Binding cholla_s_bind_sbev, cholla_d_bind_sbev, cholla_c_bind_sbev, cholla_z_bind_sbev;
Binding cholla_s_bind_sbevd, cholla_d_bind_sbevd, cholla_c_bind_sbevd, cholla_z_bind_sbevd;
Binding cholla_s_bind_sbevx, cholla_d_bind_sbevx, cholla_c_bind_sbevx, cholla_z_bind_sbevx;
Binding cholla_s_bind_sbgv, cholla_d_bind_sbgv, cholla_c_bind_sbgv, cholla_z_bind_sbgv;
Binding cholla_s_bind_sbgvd, cholla_d_bind_sbgvd, cholla_c_bind_sbgvd, cholla_z_bind_sbgvd;
Binding cholla_s_bind_sbgvx, cholla_d_bind_sbgvx, cholla_c_bind_sbgvx, cholla_z_bind_sbgvx;
Binding cholla_s_bind_sytrd, cholla_d_bind_sytrd, cholla_c_bind_sytrd, cholla_z_bind_sytrd;
Binding cholla_s_bind_orgtr, cholla_d_bind_orgtr, cholla_c_bind_orgtr, cholla_z_bind_orgtr;
Binding cholla_s_bind_ormtr, cholla_d_bind_ormtr, cholla_c_bind_ormtr, cholla_z_bind_ormtr;
Binding cholla_s_bind_sptrd, cholla_d_bind_sptrd, cholla_c_bind_sptrd, cholla_z_bind_sptrd;
Binding cholla_s_bind_opgtr, cholla_d_bind_opgtr, cholla_c_bind_opgtr, cholla_z_bind_opgtr;
Binding cholla_s_bind_opmtr, cholla_d_bind_opmtr, cholla_c_bind_opmtr, cholla_z_bind_opmtr;
Binding cholla_s_bind_sbtrd, cholla_d_bind_sbtrd, cholla_c_bind_sbtrd, cholla_z_bind_sbtrd;
Binding cholla_s_bind_sygst, cholla_d_bind_sygst, cholla_c_bind_sygst, cholla_z_bind_sygst;
Binding cholla_s_bind_lapack_sygst, cholla_d_bind_lapack_sygst, cholla_c_bind_lapack_sygst, cholla_z_bind_lapack_sygst;
Binding cholla_s_bind_spgst, cholla_d_bind_spgst, cholla_c_bind_spgst, cholla_z_bind_spgst;
Binding cholla_s_bind_lapack_spgst, cholla_d_bind_lapack_spgst, cholla_c_bind_lapack_spgst, cholla_z_bind_lapack_spgst;
Binding cholla_s_bind_steqr, cholla_d_bind_steqr, cholla_c_bind_steqr, cholla_z_bind_steqr;
Binding cholla_s_bind_sterf, cholla_d_bind_sterf;
Binding cholla_s_bind_stedc, cholla_d_bind_stedc, cholla_c_bind_stedc, cholla_z_bind_stedc;
Binding cholla_s_bind_pteqr, cholla_d_bind_pteqr, cholla_c_bind_pteqr, cholla_z_bind_pteqr;
Binding cholla_s_bind_stev, cholla_d_bind_stev;
Binding cholla_s_bind_stevd, cholla_d_bind_stevd;
Binding cholla_s_bind_stevx, cholla_d_bind_stevx;
Binding cholla_s_bind_stevr, cholla_d_bind_stevr;
Binding cholla_s_bind_stegr, cholla_d_bind_stegr, cholla_c_bind_stegr, cholla_z_bind_stegr;
Binding cholla_s_bind_lapack_stegr, cholla_d_bind_lapack_stegr, cholla_c_bind_lapack_stegr, cholla_z_bind_lapack_stegr;
Binding cholla_s_bind_stemr, cholla_d_bind_stemr, cholla_c_bind_stemr, cholla_z_bind_stemr;
Binding cholla_s_bind_stebz, cholla_d_bind_stebz;
Binding cholla_s_bind_stein, cholla_d_bind_stein, cholla_c_bind_stein, cholla_z_bind_stein;
Binding cholla_s_bind_gesvd, cholla_d_bind_gesvd, cholla_c_bind_gesvd, cholla_z_bind_gesvd;
Binding cholla_s_bind_gesdd, cholla_d_bind_gesdd, cholla_c_bind_gesdd, cholla_z_bind_gesdd;
Binding cholla_s_bind_bdsqr, cholla_d_bind_bdsqr, cholla_c_bind_bdsqr, cholla_z_bind_bdsqr;
Binding cholla_s_bind_bdsdc, cholla_d_bind_bdsdc;
Binding cholla_s_bind_gebrd, cholla_d_bind_gebrd, cholla_c_bind_gebrd, cholla_z_bind_gebrd;
Binding cholla_s_bind_orgbr, cholla_d_bind_orgbr, cholla_c_bind_orgbr, cholla_z_bind_orgbr;
Binding cholla_s_bind_ormbr, cholla_d_bind_ormbr, cholla_c_bind_ormbr, cholla_z_bind_ormbr;
Binding cholla_s_bind_geev, cholla_d_bind_geev;
Binding cholla_c_bind_complex_geev, cholla_z_bind_complex_geev;
Binding cholla_s_bind_geevx, cholla_d_bind_geevx;
Binding cholla_c_bind_complex_geevx, cholla_z_bind_complex_geevx;
Binding cholla_s_bind_gees, cholla_d_bind_gees;
Binding cholla_c_bind_complex_gees, cholla_z_bind_complex_gees;
Binding cholla_s_bind_geesx, cholla_d_bind_geesx;
Binding cholla_c_bind_complex_geesx, cholla_z_bind_complex_geesx;
Binding cholla_s_bind_ggev, cholla_d_bind_ggev;
Binding cholla_c_bind_complex_ggev, cholla_z_bind_complex_ggev;
Binding cholla_s_bind_gges, cholla_d_bind_gges;
Binding cholla_c_bind_complex_gges, cholla_z_bind_complex_gges;
Binding cholla_s_bind_ggev3, cholla_d_bind_ggev3;
Binding cholla_c_bind_complex_ggev3, cholla_z_bind_complex_ggev3;
Binding cholla_s_bind_gges3, cholla_d_bind_gges3;
Binding cholla_c_bind_complex_gges3, cholla_z_bind_complex_gges3;
Binding cholla_s_bind_gebal, cholla_d_bind_gebal, cholla_c_bind_gebal, cholla_z_bind_gebal;
Binding cholla_s_bind_gebak, cholla_d_bind_gebak, cholla_c_bind_gebak, cholla_z_bind_gebak;
Binding cholla_s_bind_ggbal, cholla_d_bind_ggbal, cholla_c_bind_ggbal, cholla_z_bind_ggbal;
Binding cholla_s_bind_ggbak, cholla_d_bind_ggbak, cholla_c_bind_ggbak, cholla_z_bind_ggbak;
Binding cholla_s_bind_gehrd, cholla_d_bind_gehrd, cholla_c_bind_gehrd, cholla_z_bind_gehrd;
Binding cholla_s_bind_orghr, cholla_d_bind_orghr, cholla_c_bind_orghr, cholla_z_bind_orghr;
Binding cholla_s_bind_ormhr, cholla_d_bind_ormhr, cholla_c_bind_ormhr, cholla_z_bind_ormhr;
Binding cholla_s_bind_gghrd, cholla_d_bind_gghrd, cholla_c_bind_gghrd, cholla_z_bind_gghrd;
Binding cholla_s_bind_hseqr, cholla_d_bind_hseqr;
Binding cholla_c_bind_complex_hseqr, cholla_z_bind_complex_hseqr;
Binding cholla_s_bind_hgeqz, cholla_d_bind_hgeqz;
Binding cholla_c_bind_complex_hgeqz, cholla_z_bind_complex_hgeqz;
Binding cholla_s_bind_hsein, cholla_d_bind_hsein;
Binding cholla_c_bind_complex_hsein, cholla_z_bind_complex_hsein;
Binding cholla_s_bind_trevc, cholla_d_bind_trevc;
Binding cholla_c_bind_complex_trevc, cholla_z_bind_complex_trevc;
Binding cholla_s_bind_tgevc, cholla_d_bind_tgevc;
Binding cholla_c_bind_complex_tgevc, cholla_z_bind_complex_tgevc;
Binding cholla_s_bind_trexc, cholla_d_bind_trexc;
Binding cholla_c_bind_complex_trexc, cholla_z_bind_complex_trexc;
Binding cholla_s_bind_trsna, cholla_d_bind_trsna;
Binding cholla_c_bind_complex_trsna, cholla_z_bind_complex_trsna;
Binding cholla_s_bind_trsen, cholla_d_bind_trsen;
Binding cholla_c_bind_complex_trsen, cholla_z_bind_complex_trsen;
Binding cholla_s_bind_trsyl, cholla_d_bind_trsyl;
Binding cholla_s_bind_lapack_trsyl, cholla_d_bind_lapack_trsyl;
Binding cholla_c_bind_complex_trsyl, cholla_z_bind_complex_trsyl;
Binding cholla_c_bind_complex_lapack_trsyl, cholla_z_bind_complex_lapack_trsyl;
Binding cholla_s_bind_copy, cholla_d_bind_copy, cholla_c_bind_copy, cholla_z_bind_copy;
Binding cholla_s_bind_swap, cholla_d_bind_swap, cholla_c_bind_swap, cholla_z_bind_swap;
Binding cholla_s_bind_scal, cholla_d_bind_scal, cholla_c_bind_scal, cholla_z_bind_scal;
Binding cholla_c_bind_complex_dscal, cholla_z_bind_complex_dscal;
Binding cholla_s_bind_axpy, cholla_d_bind_axpy, cholla_c_bind_axpy, cholla_z_bind_axpy;
Binding cholla_s_bind_axpby, cholla_d_bind_axpby, cholla_c_bind_axpby, cholla_z_bind_axpby;
Binding cholla_s_bind_dotu, cholla_d_bind_dotu, cholla_c_bind_dotu, cholla_z_bind_dotu;
Binding cholla_c_bind_complex_dotc, cholla_z_bind_complex_dotc;
Binding cholla_s_bind_dot, cholla_d_bind_dot;
Binding cholla_s_bind_sdot;
Binding cholla_s_bind_dsdot;
Binding cholla_s_bind_sum, cholla_d_bind_sum, cholla_c_bind_sum, cholla_z_bind_sum;
Binding cholla_s_bind_asum, cholla_d_bind_asum, cholla_c_bind_asum, cholla_z_bind_asum;
Binding cholla_s_bind_nrm2, cholla_d_bind_nrm2, cholla_c_bind_nrm2, cholla_z_bind_nrm2;
Binding cholla_s_bind_amax, cholla_d_bind_amax, cholla_c_bind_amax, cholla_z_bind_amax;
Binding cholla_s_bind_rot, cholla_d_bind_rot, cholla_c_bind_rot, cholla_z_bind_rot;
Binding cholla_s_bind_rotm, cholla_d_bind_rotm;
Binding cholla_s_bind_rotg, cholla_d_bind_rotg;
Binding cholla_c_bind_complex_rotg, cholla_z_bind_complex_rotg;
Binding cholla_s_bind_rotmg, cholla_d_bind_rotmg;
Binding cholla_c_bind_complex_abs1, cholla_z_bind_complex_abs1;
Binding cholla_s_bind_gemv, cholla_d_bind_gemv, cholla_c_bind_gemv, cholla_z_bind_gemv;
Binding cholla_s_bind_gbmv, cholla_d_bind_gbmv, cholla_c_bind_gbmv, cholla_z_bind_gbmv;
Binding cholla_s_bind_symv, cholla_d_bind_symv, cholla_c_bind_symv, cholla_z_bind_symv;
Binding cholla_s_bind_sbmv, cholla_d_bind_sbmv, cholla_c_bind_sbmv, cholla_z_bind_sbmv;
Binding cholla_s_bind_spmv, cholla_d_bind_spmv, cholla_c_bind_spmv, cholla_z_bind_spmv;
Binding cholla_s_bind_trmv, cholla_d_bind_trmv, cholla_c_bind_trmv, cholla_z_bind_trmv;
Binding cholla_s_bind_tbmv, cholla_d_bind_tbmv, cholla_c_bind_tbmv, cholla_z_bind_tbmv;
Binding cholla_s_bind_tpmv, cholla_d_bind_tpmv, cholla_c_bind_tpmv, cholla_z_bind_tpmv;
Binding cholla_s_bind_trsv, cholla_d_bind_trsv, cholla_c_bind_trsv, cholla_z_bind_trsv;
Binding cholla_s_bind_tbsv, cholla_d_bind_tbsv, cholla_c_bind_tbsv, cholla_z_bind_tbsv;
Binding cholla_s_bind_tpsv, cholla_d_bind_tpsv, cholla_c_bind_tpsv, cholla_z_bind_tpsv;
Binding cholla_s_bind_ger, cholla_d_bind_ger, cholla_c_bind_ger, cholla_z_bind_ger;
Binding cholla_c_bind_complex_gerc, cholla_z_bind_complex_gerc;
Binding cholla_s_bind_syr, cholla_d_bind_syr, cholla_c_bind_syr, cholla_z_bind_syr;
Binding cholla_s_bind_spr, cholla_d_bind_spr, cholla_c_bind_spr, cholla_z_bind_spr;
Binding cholla_s_bind_syr2, cholla_d_bind_syr2, cholla_c_bind_syr2, cholla_z_bind_syr2;
Binding cholla_s_bind_spr2, cholla_d_bind_spr2, cholla_c_bind_spr2, cholla_z_bind_spr2;
Binding cholla_s_bind_gemm, cholla_d_bind_gemm, cholla_c_bind_gemm, cholla_z_bind_gemm;
Binding cholla_s_bind_trmm, cholla_d_bind_trmm, cholla_c_bind_trmm, cholla_z_bind_trmm;
Binding cholla_s_bind_trsm, cholla_d_bind_trsm, cholla_c_bind_trsm, cholla_z_bind_trsm;
Binding cholla_s_bind_tfsm, cholla_d_bind_tfsm, cholla_c_bind_tfsm, cholla_z_bind_tfsm;
Binding cholla_s_bind_syrk, cholla_d_bind_syrk, cholla_c_bind_syrk, cholla_z_bind_syrk;
Binding cholla_s_bind_sfrk, cholla_d_bind_sfrk, cholla_c_bind_sfrk, cholla_z_bind_sfrk;
Binding cholla_c_bind_complex_syrk, cholla_z_bind_complex_syrk;
Binding cholla_s_bind_syr2k, cholla_d_bind_syr2k, cholla_c_bind_syr2k, cholla_z_bind_syr2k;
Binding cholla_c_bind_complex_syr2k, cholla_z_bind_complex_syr2k;
Binding cholla_s_bind_symm, cholla_d_bind_symm, cholla_c_bind_symm, cholla_z_bind_symm;
Binding cholla_c_bind_complex_symm, cholla_z_bind_complex_symm;
Binding cholla_s_bind_ge_copy, cholla_d_bind_ge_copy, cholla_c_bind_ge_copy, cholla_z_bind_ge_copy;
Binding cholla_s_bind_lacpy, cholla_d_bind_lacpy, cholla_c_bind_lacpy, cholla_z_bind_lacpy;
Binding cholla_s_bind_ge_load, cholla_d_bind_ge_load, cholla_c_bind_ge_load, cholla_z_bind_ge_load;
Binding cholla_s_bind_laset, cholla_d_bind_laset, cholla_c_bind_laset, cholla_z_bind_laset;
Binding cholla_s_bind_lascl, cholla_d_bind_lascl, cholla_c_bind_lascl, cholla_z_bind_lascl;
Binding cholla_s_bind_laswp, cholla_d_bind_laswp, cholla_c_bind_laswp, cholla_z_bind_laswp;
Binding cholla_c_bind_complex_lacgv, cholla_z_bind_complex_lacgv;
Binding cholla_s_bind_lamch, cholla_d_bind_lamch;
Binding cholla_s_bind_larfg, cholla_d_bind_larfg, cholla_c_bind_larfg, cholla_z_bind_larfg;
Binding cholla_s_bind_larf, cholla_d_bind_larf, cholla_c_bind_larf, cholla_z_bind_larf;
Binding cholla_s_bind_larft, cholla_d_bind_larft, cholla_c_bind_larft, cholla_z_bind_larft;
Binding cholla_s_bind_larfb, cholla_d_bind_larfb, cholla_c_bind_larfb, cholla_z_bind_larfb;
Binding cholla_s_bind_lartg, cholla_d_bind_lartg, cholla_c_bind_lartg, cholla_z_bind_lartg;
Binding cholla_s_bind_ge_norm, cholla_d_bind_ge_norm, cholla_c_bind_ge_norm, cholla_z_bind_ge_norm;
Binding cholla_s_bind_gb_norm, cholla_d_bind_gb_norm, cholla_c_bind_gb_norm, cholla_z_bind_gb_norm;
Binding cholla_s_bind_sy_norm, cholla_d_bind_sy_norm, cholla_c_bind_sy_norm, cholla_z_bind_sy_norm;
Binding cholla_c_bind_complex_sy_norm, cholla_z_bind_complex_sy_norm;
Binding cholla_s_bind_sp_norm, cholla_d_bind_sp_norm, cholla_c_bind_sp_norm, cholla_z_bind_sp_norm;
Binding cholla_c_bind_complex_sp_norm, cholla_z_bind_complex_sp_norm;
Binding cholla_s_bind_sb_norm, cholla_d_bind_sb_norm, cholla_c_bind_sb_norm, cholla_z_bind_sb_norm;
Binding cholla_s_bind_sf_norm, cholla_d_bind_sf_norm, cholla_c_bind_sf_norm, cholla_z_bind_sf_norm;
Binding cholla_c_bind_complex_sb_norm, cholla_z_bind_complex_sb_norm;
Binding cholla_s_bind_tr_norm, cholla_d_bind_tr_norm, cholla_c_bind_tr_norm, cholla_z_bind_tr_norm;
Binding cholla_s_bind_tp_norm, cholla_d_bind_tp_norm, cholla_c_bind_tp_norm, cholla_z_bind_tp_norm;
Binding cholla_s_bind_tb_norm, cholla_d_bind_tb_norm, cholla_c_bind_tb_norm, cholla_z_bind_tb_norm;
Binding cholla_s_bind_hs_norm, cholla_d_bind_hs_norm, cholla_c_bind_hs_norm, cholla_z_bind_hs_norm;
Binding cholla_s_bind_gt_norm, cholla_d_bind_gt_norm, cholla_c_bind_gt_norm, cholla_z_bind_gt_norm;
Binding cholla_s_bind_st_norm, cholla_d_bind_st_norm, cholla_c_bind_st_norm, cholla_z_bind_st_norm;
Binding cholla_s_bind_trttp, cholla_d_bind_trttp, cholla_c_bind_trttp, cholla_z_bind_trttp;
Binding cholla_s_bind_tpttr, cholla_d_bind_tpttr, cholla_c_bind_tpttr, cholla_z_bind_tpttr;
Binding cholla_s_bind_trttf, cholla_d_bind_trttf, cholla_c_bind_trttf, cholla_z_bind_trttf;
Binding cholla_s_bind_tfttr, cholla_d_bind_tfttr, cholla_c_bind_tfttr, cholla_z_bind_tfttr;
Binding cholla_s_bind_tpttf, cholla_d_bind_tpttf, cholla_c_bind_tpttf, cholla_z_bind_tpttf;
Binding cholla_s_bind_tfttp, cholla_d_bind_tfttp, cholla_c_bind_tfttp, cholla_z_bind_tfttp;
Binding cholla_d_bind_gen_real_mat_print;
Binding cholla_d_bind_gen_real_mat_print_comp;
Binding cholla_d_bind_pack_real_mat_print;
Binding cholla_d_bind_pack_real_mat_print_comp;
Binding cholla_d_bind_band_real_mat_print;
Binding cholla_d_bind_band_real_mat_print_comp;
Binding cholla_z_bind_complex_gen_complx_mat_print;
Binding cholla_z_bind_complex_gen_complx_mat_print_comp;
Binding cholla_z_bind_complex_pack_complx_mat_print;
Binding cholla_z_bind_complex_pack_complx_mat_print_comp;
Binding cholla_z_bind_complex_band_complx_mat_print;
Binding cholla_z_bind_complex_band_complx_mat_print_comp;
Binding cholla_s_bind_getrf_batch, cholla_d_bind_getrf_batch, cholla_c_bind_getrf_batch, cholla_z_bind_getrf_batch;
Binding cholla_s_bind_getrs_batch, cholla_d_bind_getrs_batch, cholla_c_bind_getrs_batch, cholla_z_bind_getrs_batch;
Binding cholla_s_bind_gesv_batch, cholla_d_bind_gesv_batch, cholla_c_bind_gesv_batch, cholla_z_bind_gesv_batch;
Binding cholla_s_bind_getri_batch, cholla_d_bind_getri_batch, cholla_c_bind_getri_batch, cholla_z_bind_getri_batch;
Binding cholla_s_bind_potrf_batch, cholla_d_bind_potrf_batch, cholla_c_bind_potrf_batch, cholla_z_bind_potrf_batch;
Binding cholla_s_bind_potrs_batch, cholla_d_bind_potrs_batch, cholla_c_bind_potrs_batch, cholla_z_bind_potrs_batch;
Binding cholla_s_bind_posv_batch, cholla_d_bind_posv_batch, cholla_c_bind_posv_batch, cholla_z_bind_posv_batch;
Binding cholla_s_bind_gels_batch, cholla_d_bind_gels_batch, cholla_c_bind_gels_batch, cholla_z_bind_gels_batch;
Binding cholla_s_bind_gemm_batch, cholla_d_bind_gemm_batch, cholla_c_bind_gemm_batch, cholla_z_bind_gemm_batch;
Binding cholla_s_bind_ma64_factor, cholla_d_bind_ma64_factor, cholla_c_bind_ma64_factor, cholla_z_bind_ma64_factor;
Binding cholla_s_bind_ma64_solveL1, cholla_d_bind_ma64_solveL1, cholla_c_bind_ma64_solveL1, cholla_z_bind_ma64_solveL1;
Binding cholla_s_bind_ma64_solveD1, cholla_d_bind_ma64_solveD1, cholla_c_bind_ma64_solveD1, cholla_z_bind_ma64_solveD1;
Binding cholla_s_bind_ma64_solveDLT1, cholla_d_bind_ma64_solveDLT1, cholla_c_bind_ma64_solveDLT1, cholla_z_bind_ma64_solveDLT1;
Binding cholla_s_bind_ma64_solveLT1, cholla_d_bind_ma64_solveLT1, cholla_c_bind_ma64_solveLT1, cholla_z_bind_ma64_solveLT1;
Binding cholla_s_bind_ma64_solveL2, cholla_d_bind_ma64_solveL2, cholla_c_bind_ma64_solveL2, cholla_z_bind_ma64_solveL2;
Binding cholla_s_bind_ma64_solveD2, cholla_d_bind_ma64_solveD2, cholla_c_bind_ma64_solveD2, cholla_z_bind_ma64_solveD2;
Binding cholla_s_bind_ma64_solveDLT2, cholla_d_bind_ma64_solveDLT2, cholla_c_bind_ma64_solveDLT2, cholla_z_bind_ma64_solveDLT2;
Binding cholla_s_bind_ma64_solveLT2, cholla_d_bind_ma64_solveLT2, cholla_c_bind_ma64_solveLT2, cholla_z_bind_ma64_solveLT2;
Binding cholla_s_bind_ge_spreads, cholla_d_bind_ge_spreads, cholla_c_bind_ge_spreads, cholla_z_bind_ge_spreads;
Binding cholla_s_bind_ge_units, cholla_d_bind_ge_units, cholla_c_bind_ge_units, cholla_z_bind_ge_units;
Binding cholla_s_bind_ge_mean_units, cholla_d_bind_ge_mean_units, cholla_c_bind_ge_mean_units, cholla_z_bind_ge_mean_units;
Binding cholla_s_bind_sy_spreads, cholla_d_bind_sy_spreads, cholla_c_bind_sy_spreads, cholla_z_bind_sy_spreads;
Binding cholla_s_bind_sy_units, cholla_d_bind_sy_units, cholla_c_bind_sy_units, cholla_z_bind_sy_units;
Binding cholla_s_bind_sp_spreads, cholla_d_bind_sp_spreads, cholla_c_bind_sp_spreads, cholla_z_bind_sp_spreads;
Binding cholla_s_bind_sp_units, cholla_d_bind_sp_units, cholla_c_bind_sp_units, cholla_z_bind_sp_units;
Binding cholla_s_bind_ge_refine, cholla_d_bind_ge_refine, cholla_c_bind_ge_refine, cholla_z_bind_ge_refine;
Binding cholla_s_bind_gb_refine, cholla_d_bind_gb_refine, cholla_c_bind_gb_refine, cholla_z_bind_gb_refine;
Binding cholla_s_bind_sy_refine, cholla_d_bind_sy_refine, cholla_c_bind_sy_refine, cholla_z_bind_sy_refine;
Binding cholla_c_bind_complex_he_refine, cholla_z_bind_complex_he_refine;
Binding cholla_s_bind_sp_refine, cholla_d_bind_sp_refine, cholla_c_bind_sp_refine, cholla_z_bind_sp_refine;
Binding cholla_c_bind_complex_hp_refine, cholla_z_bind_complex_hp_refine;
Binding cholla_s_bind_ge_at_once, cholla_d_bind_ge_at_once, cholla_c_bind_ge_at_once, cholla_z_bind_ge_at_once;
Binding cholla_s_bind_tr_at_once, cholla_d_bind_tr_at_once, cholla_c_bind_tr_at_once, cholla_z_bind_tr_at_once;
Binding cholla_s_bind_sy_at_once, cholla_d_bind_sy_at_once, cholla_c_bind_sy_at_once, cholla_z_bind_sy_at_once;
Binding cholla_s_bind_he_at_once, cholla_d_bind_he_at_once, cholla_c_bind_he_at_once, cholla_z_bind_he_at_once;
Binding cholla_s_bind_po_at_once, cholla_d_bind_po_at_once, cholla_c_bind_po_at_once, cholla_z_bind_po_at_once;
Binding cholla_s_bind_po_factor_trs, cholla_d_bind_po_factor_trs, cholla_c_bind_po_factor_trs, cholla_z_bind_po_factor_trs;
Binding cholla_s_bind_po_factor_update, cholla_d_bind_po_factor_update, cholla_c_bind_po_factor_update, cholla_z_bind_po_factor_update;
Binding cholla_s_bind_po_factor_con, cholla_d_bind_po_factor_con, cholla_c_bind_po_factor_con, cholla_z_bind_po_factor_con;
Binding cholla_s_bind_pp_factor_trs, cholla_d_bind_pp_factor_trs, cholla_c_bind_pp_factor_trs, cholla_z_bind_pp_factor_trs;
Binding cholla_s_bind_pp_factor_update, cholla_d_bind_pp_factor_update, cholla_c_bind_pp_factor_update, cholla_z_bind_pp_factor_update;
Binding cholla_s_bind_pp_factor_con, cholla_d_bind_pp_factor_con, cholla_c_bind_pp_factor_con, cholla_z_bind_pp_factor_con;
Binding cholla_s_bind_pb_factor_trs, cholla_d_bind_pb_factor_trs, cholla_c_bind_pb_factor_trs, cholla_z_bind_pb_factor_trs;
Binding cholla_s_bind_pb_factor_update, cholla_d_bind_pb_factor_update, cholla_c_bind_pb_factor_update, cholla_z_bind_pb_factor_update;
Binding cholla_s_bind_pb_factor_con, cholla_d_bind_pb_factor_con, cholla_c_bind_pb_factor_con, cholla_z_bind_pb_factor_con;
Binding cholla_s_bind_pf_factor_trs, cholla_d_bind_pf_factor_trs, cholla_c_bind_pf_factor_trs, cholla_z_bind_pf_factor_trs;
Binding cholla_s_bind_pf_factor_update, cholla_d_bind_pf_factor_update, cholla_c_bind_pf_factor_update, cholla_z_bind_pf_factor_update;
Binding cholla_s_bind_pf_factor_con, cholla_d_bind_pf_factor_con, cholla_c_bind_pf_factor_con, cholla_z_bind_pf_factor_con;
Binding cholla_s_bind_pfcon, cholla_d_bind_pfcon, cholla_c_bind_pfcon, cholla_z_bind_pfcon;
Binding cholla_s_bind_asymmetry, cholla_d_bind_asymmetry, cholla_c_bind_asymmetry, cholla_z_bind_asymmetry;
Binding cholla_s_bind_gbmm, cholla_d_bind_gbmm, cholla_c_bind_gbmm, cholla_z_bind_gbmm;
Binding cholla_s_bind_replayed_con, cholla_d_bind_replayed_con, cholla_c_bind_replayed_con, cholla_z_bind_replayed_con;
Binding cholla_s_bind_triangle_root, cholla_d_bind_triangle_root, cholla_c_bind_triangle_root, cholla_z_bind_triangle_root;
Binding cholla_s_bind_reveal, cholla_d_bind_reveal, cholla_c_bind_reveal, cholla_z_bind_reveal;
Binding cholla_s_bind_graded_factor, cholla_d_bind_graded_factor, cholla_c_bind_graded_factor, cholla_z_bind_graded_factor;
Binding cholla_s_bind_absorb_rows, cholla_d_bind_absorb_rows, cholla_c_bind_absorb_rows, cholla_z_bind_absorb_rows;
Binding cholla_s_bind_absorb_triangle, cholla_d_bind_absorb_triangle, cholla_c_bind_absorb_triangle, cholla_z_bind_absorb_triangle;
Binding cholla_s_bind_tpmm, cholla_d_bind_tpmm, cholla_c_bind_tpmm, cholla_z_bind_tpmm;
Binding cholla_s_bind_tree_factor, cholla_d_bind_tree_factor, cholla_c_bind_tree_factor, cholla_z_bind_tree_factor;
Binding cholla_s_bind_tree_multiply, cholla_d_bind_tree_multiply, cholla_c_bind_tree_multiply, cholla_z_bind_tree_multiply;
Binding cholla_s_bind_former_gesvd, cholla_d_bind_former_gesvd, cholla_c_bind_former_gesvd, cholla_z_bind_former_gesvd;
Direct cholla_s_direct_getrf, cholla_d_direct_getrf, cholla_c_direct_getrf, cholla_z_direct_getrf;
Direct cholla_s_direct_getrs, cholla_d_direct_getrs, cholla_c_direct_getrs, cholla_z_direct_getrs;
Direct cholla_s_direct_gesv, cholla_d_direct_gesv, cholla_c_direct_gesv, cholla_z_direct_gesv;
Direct cholla_s_direct_getri, cholla_d_direct_getri, cholla_c_direct_getri, cholla_z_direct_getri;
Direct cholla_s_direct_potrf, cholla_d_direct_potrf, cholla_c_direct_potrf, cholla_z_direct_potrf;
Direct cholla_s_direct_potrs, cholla_d_direct_potrs, cholla_c_direct_potrs, cholla_z_direct_potrs;
Direct cholla_s_direct_posv, cholla_d_direct_posv, cholla_c_direct_posv, cholla_z_direct_posv;
Direct cholla_s_direct_potri, cholla_d_direct_potri, cholla_c_direct_potri, cholla_z_direct_potri;
Direct cholla_s_direct_pptrf, cholla_d_direct_pptrf, cholla_c_direct_pptrf, cholla_z_direct_pptrf;
Direct cholla_s_direct_pptrs, cholla_d_direct_pptrs, cholla_c_direct_pptrs, cholla_z_direct_pptrs;
Direct cholla_s_direct_ppsv, cholla_d_direct_ppsv, cholla_c_direct_ppsv, cholla_z_direct_ppsv;
Direct cholla_s_direct_pptri, cholla_d_direct_pptri, cholla_c_direct_pptri, cholla_z_direct_pptri;
Direct cholla_s_direct_sytrf, cholla_d_direct_sytrf, cholla_c_direct_sytrf, cholla_z_direct_sytrf;
Direct cholla_s_direct_sytrs, cholla_d_direct_sytrs, cholla_c_direct_sytrs, cholla_z_direct_sytrs;
Direct cholla_s_direct_sysv, cholla_d_direct_sysv, cholla_c_direct_sysv, cholla_z_direct_sysv;
Direct cholla_s_direct_sytri, cholla_d_direct_sytri, cholla_c_direct_sytri, cholla_z_direct_sytri;
Direct cholla_c_direct_complex_hetrf, cholla_z_direct_complex_hetrf;
Direct cholla_c_direct_complex_hetrs, cholla_z_direct_complex_hetrs;
Direct cholla_c_direct_complex_hesv, cholla_z_direct_complex_hesv;
Direct cholla_c_direct_complex_hetri, cholla_z_direct_complex_hetri;
Direct cholla_s_direct_sptrf, cholla_d_direct_sptrf, cholla_c_direct_sptrf, cholla_z_direct_sptrf;
Direct cholla_s_direct_sptrs, cholla_d_direct_sptrs, cholla_c_direct_sptrs, cholla_z_direct_sptrs;
Direct cholla_s_direct_spsv, cholla_d_direct_spsv, cholla_c_direct_spsv, cholla_z_direct_spsv;
Direct cholla_s_direct_sptri, cholla_d_direct_sptri, cholla_c_direct_sptri, cholla_z_direct_sptri;
Direct cholla_c_direct_complex_hptrf, cholla_z_direct_complex_hptrf;
Direct cholla_c_direct_complex_hptrs, cholla_z_direct_complex_hptrs;
Direct cholla_c_direct_complex_hpsv, cholla_z_direct_complex_hpsv;
Direct cholla_c_direct_complex_hptri, cholla_z_direct_complex_hptri;
Direct cholla_s_direct_trtrs, cholla_d_direct_trtrs, cholla_c_direct_trtrs, cholla_z_direct_trtrs;
Direct cholla_s_direct_trtri, cholla_d_direct_trtri, cholla_c_direct_trtri, cholla_z_direct_trtri;
Direct cholla_s_direct_tptrs, cholla_d_direct_tptrs, cholla_c_direct_tptrs, cholla_z_direct_tptrs;
Direct cholla_s_direct_tptri, cholla_d_direct_tptri, cholla_c_direct_tptri, cholla_z_direct_tptri;
Direct cholla_s_direct_geqrf, cholla_d_direct_geqrf, cholla_c_direct_geqrf, cholla_z_direct_geqrf;
Direct cholla_s_direct_gels, cholla_d_direct_gels, cholla_c_direct_gels, cholla_z_direct_gels;
Direct cholla_s_direct_copy, cholla_d_direct_copy, cholla_c_direct_copy, cholla_z_direct_copy;
Direct cholla_s_direct_swap, cholla_d_direct_swap, cholla_c_direct_swap, cholla_z_direct_swap;
Direct cholla_s_direct_scal, cholla_d_direct_scal, cholla_c_direct_scal, cholla_z_direct_scal;
Direct cholla_c_direct_complex_dscal, cholla_z_direct_complex_dscal;
Direct cholla_s_direct_axpy, cholla_d_direct_axpy, cholla_c_direct_axpy, cholla_z_direct_axpy;
Direct cholla_s_direct_axpby, cholla_d_direct_axpby, cholla_c_direct_axpby, cholla_z_direct_axpby;
Direct cholla_s_direct_dotu, cholla_d_direct_dotu, cholla_c_direct_dotu, cholla_z_direct_dotu;
Direct cholla_c_direct_complex_dotc, cholla_z_direct_complex_dotc;
Direct cholla_s_direct_dot, cholla_d_direct_dot;
Direct cholla_s_direct_sdot;
Direct cholla_s_direct_dsdot;
Direct cholla_s_direct_sum, cholla_d_direct_sum, cholla_c_direct_sum, cholla_z_direct_sum;
Direct cholla_s_direct_asum, cholla_d_direct_asum, cholla_c_direct_asum, cholla_z_direct_asum;
Direct cholla_s_direct_nrm2, cholla_d_direct_nrm2, cholla_c_direct_nrm2, cholla_z_direct_nrm2;
Direct cholla_s_direct_amax, cholla_d_direct_amax, cholla_c_direct_amax, cholla_z_direct_amax;
Direct cholla_s_direct_rot, cholla_d_direct_rot, cholla_c_direct_rot, cholla_z_direct_rot;
Direct cholla_s_direct_rotm, cholla_d_direct_rotm;
Direct cholla_s_direct_rotg, cholla_d_direct_rotg;
Direct cholla_c_direct_complex_rotg, cholla_z_direct_complex_rotg;
Direct cholla_s_direct_rotmg, cholla_d_direct_rotmg;
Direct cholla_c_direct_complex_abs1, cholla_z_direct_complex_abs1;
Direct cholla_s_direct_gemv, cholla_d_direct_gemv, cholla_c_direct_gemv, cholla_z_direct_gemv;
Direct cholla_s_direct_gbmv, cholla_d_direct_gbmv, cholla_c_direct_gbmv, cholla_z_direct_gbmv;
Direct cholla_s_direct_symv, cholla_d_direct_symv, cholla_c_direct_symv, cholla_z_direct_symv;
Direct cholla_s_direct_sbmv, cholla_d_direct_sbmv, cholla_c_direct_sbmv, cholla_z_direct_sbmv;
Direct cholla_s_direct_spmv, cholla_d_direct_spmv, cholla_c_direct_spmv, cholla_z_direct_spmv;
Direct cholla_s_direct_trmv, cholla_d_direct_trmv, cholla_c_direct_trmv, cholla_z_direct_trmv;
Direct cholla_s_direct_tbmv, cholla_d_direct_tbmv, cholla_c_direct_tbmv, cholla_z_direct_tbmv;
Direct cholla_s_direct_tpmv, cholla_d_direct_tpmv, cholla_c_direct_tpmv, cholla_z_direct_tpmv;
Direct cholla_s_direct_trsv, cholla_d_direct_trsv, cholla_c_direct_trsv, cholla_z_direct_trsv;
Direct cholla_s_direct_tbsv, cholla_d_direct_tbsv, cholla_c_direct_tbsv, cholla_z_direct_tbsv;
Direct cholla_s_direct_tpsv, cholla_d_direct_tpsv, cholla_c_direct_tpsv, cholla_z_direct_tpsv;
Direct cholla_s_direct_ger, cholla_d_direct_ger, cholla_c_direct_ger, cholla_z_direct_ger;
Direct cholla_c_direct_complex_gerc, cholla_z_direct_complex_gerc;
Direct cholla_s_direct_syr, cholla_d_direct_syr, cholla_c_direct_syr, cholla_z_direct_syr;
Direct cholla_s_direct_spr, cholla_d_direct_spr, cholla_c_direct_spr, cholla_z_direct_spr;
Direct cholla_s_direct_syr2, cholla_d_direct_syr2, cholla_c_direct_syr2, cholla_z_direct_syr2;
Direct cholla_s_direct_spr2, cholla_d_direct_spr2, cholla_c_direct_spr2, cholla_z_direct_spr2;
Direct cholla_s_direct_gemm, cholla_d_direct_gemm, cholla_c_direct_gemm, cholla_z_direct_gemm;
Direct cholla_c_direct_complex_lacgv, cholla_z_direct_complex_lacgv;
Direct cholla_s_direct_lamch, cholla_d_direct_lamch;
Direct cholla_s_direct_lartg, cholla_d_direct_lartg, cholla_c_direct_lartg, cholla_z_direct_lartg;
