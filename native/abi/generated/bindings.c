/* Generated from tools/table by `npm run generate`. Do not edit. */
#include "abi/batch.h"
#include "abi/generated/routines.h"
#include "abi/selectors.h"
#include "routines/generated/prototypes.h"
#include "routines/lanes.h"
#include "routines/level1.h"
#include "routines/level2.h"
#include "routines/scalars.h"

static Index take_getrf_batch(const Context *context, const Call *call, Range some) { return lanes_getrf(context, some, matrices_in(call, 3), vectors_in(call, 6)); }
static Index take_getrs_batch(const Context *context, const Call *call, Range some) { return lanes_getrs(context, some, call->arguments[1].integer, matrices_in(call, 4), vectors_in(call, 7), matrices_in(call, 9)); }
static Index take_gesv_batch(const Context *context, const Call *call, Range some) { return lanes_gesv(context, some, matrices_in(call, 3), vectors_in(call, 6), matrices_in(call, 8)); }
static Index take_getri_batch(const Context *context, const Call *call, Range some) { return lanes_getri(context, some, matrices_in(call, 2), vectors_in(call, 5)); }
static Index take_potrf_batch(const Context *context, const Call *call, Range some) { return lanes_potrf(context, some, matrices_in(call, 3)); }
static Index take_potrs_batch(const Context *context, const Call *call, Range some) { return lanes_potrs(context, some, matrices_in(call, 4), matrices_in(call, 7)); }
static Index take_posv_batch(const Context *context, const Call *call, Range some) { return lanes_posv(context, some, matrices_in(call, 4), matrices_in(call, 7)); }
static Index take_gemm_batch(const Context *context, const Call *call, Range some) { return lanes_gemm(context, some, call->arguments[1].integer, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), matrices_in(call, 7), matrices_in(call, 10), scalar((Real)call->arguments[13].scalar.re, (Real)call->arguments[13].scalar.im), matrices_in(call, 14)); }
Index TYPED(bind_getrf)(Context *context, Call *call) { return run_getrf(context, matrix_in(call, 3), call->indices[5]); }
Index TYPED(bind_getrs)(Context *context, Call *call) { return run_getrs(context, call->arguments[1].integer, matrix_in(call, 4), call->indices[6], matrix_in(call, 7)); }
Index TYPED(bind_gesv)(Context *context, Call *call) { return run_gesv(context, matrix_in(call, 3), call->indices[5], matrix_in(call, 6)); }
Index TYPED(bind_geequ)(Context *context, Call *call) { return run_geequ(context, matrix_in(call, 3), call->arguments[5].pointer, call->arguments[6].pointer, call->arguments[7].pointer, call->arguments[8].pointer, call->arguments[9].pointer); }
Index TYPED(bind_gecon)(Context *context, Call *call) { return run_gecon(context, call->arguments[1].integer, matrix_in(call, 3), NULL, (Real)call->arguments[5].real, call->arguments[6].pointer, call->lapack_work); }
Index TYPED(bind_gerfs)(Context *context, Call *call) { return run_gerfs(context, call->arguments[1].integer, matrix_in(call, 4), matrix_in(call, 6), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
Index TYPED(bind_gesvx)(Context *context, Call *call) { return run_gesvx(context, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), matrix_in(call, 7), call->indices[9], call->arguments[10].integer, &call->integers[11], call->arguments[12].pointer, call->arguments[13].pointer, matrix_in(call, 14), matrix_in(call, 16), call->arguments[18].pointer, call->arguments[19].pointer, call->arguments[20].pointer, call->arguments[21].pointer); }
Index TYPED(bind_getri)(Context *context, Call *call) { return run_getri(context, matrix_in(call, 2), call->indices[4]); }
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_sgesv)(Context *context, Call *call) { return run_mixed_gesv(context, matrix_in(call, 3), call->indices[5], matrix_in(call, 6), matrix_in(call, 8), &call->integers[10]); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_cgesv)(Context *context, Call *call) { return run_mixed_gesv(context, matrix_in(call, 3), call->indices[5], matrix_in(call, 6), matrix_in(call, 8), &call->integers[10]); }
#endif
Index TYPED(bind_gbtrf)(Context *context, Call *call) { return run_getrf(context, view_of(call, 5), call->indices[7]); }
Index TYPED(bind_gbtrs)(Context *context, Call *call) { return run_getrs(context, call->arguments[1].integer, view_of(call, 6), call->indices[8], matrix_in(call, 9)); }
Index TYPED(bind_gbsv)(Context *context, Call *call) { return run_gesv(context, view_of(call, 5), call->indices[7], matrix_in(call, 8)); }
Index TYPED(bind_gbequ)(Context *context, Call *call) { return run_geequ(context, view_of(call, 5), call->arguments[7].pointer, call->arguments[8].pointer, call->arguments[9].pointer, call->arguments[10].pointer, call->arguments[11].pointer); }
Index TYPED(bind_gbcon)(Context *context, Call *call) { return run_gecon(context, call->arguments[1].integer, view_of(call, 5), call->indices[7], (Real)call->arguments[8].real, call->arguments[9].pointer, call->lapack_work); }
Index TYPED(bind_gbrfs)(Context *context, Call *call) { return run_gerfs(context, call->arguments[1].integer, view_of(call, 6), view_of(call, 8), call->indices[10], matrix_in(call, 11), matrix_in(call, 13), call->arguments[15].pointer, call->arguments[16].pointer); }
Index TYPED(bind_gbsvx)(Context *context, Call *call) { return run_gesvx(context, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 7), view_of(call, 9), call->indices[11], call->arguments[12].integer, &call->integers[13], call->arguments[14].pointer, call->arguments[15].pointer, matrix_in(call, 16), matrix_in(call, 18), call->arguments[20].pointer, call->arguments[21].pointer, call->arguments[22].pointer, call->arguments[23].pointer); }
Index TYPED(bind_potrf)(Context *context, Call *call) { Triangle a; return run_potrf(context, triangle_in(call, 3, &a)); }
Index TYPED(bind_potrs)(Context *context, Call *call) { Triangle a; return run_potrs(context, triangle_in(call, 4, &a), matrix_in(call, 6)); }
Index TYPED(bind_posv)(Context *context, Call *call) { Triangle a; return run_posv(context, triangle_in(call, 4, &a), matrix_in(call, 6)); }
Index TYPED(bind_poequ)(Context *context, Call *call) { return run_poequ(context, view_of(call, 2), call->arguments[4].pointer, call->arguments[5].pointer, call->arguments[6].pointer); }
Index TYPED(bind_pocon)(Context *context, Call *call) { Triangle a; return run_pocon(context, triangle_in(call, 3, &a), (Real)call->arguments[5].real, call->arguments[6].pointer); }
Index TYPED(bind_porfs)(Context *context, Call *call) { Triangle a; Triangle af; return run_porfs(context, triangle_in(call, 4, &a), triangle_in(call, 6, &af), matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer); }
Index TYPED(bind_posvx)(Context *context, Call *call) { Triangle a; Triangle af; return run_posvx(context, call->arguments[1].integer, triangle_in(call, 5, &a), triangle_in(call, 7, &af), call->arguments[9].integer, &call->integers[10], call->arguments[11].pointer, matrix_in(call, 12), matrix_in(call, 14), call->arguments[16].pointer, call->arguments[17].pointer, call->arguments[18].pointer); }
Index TYPED(bind_potri)(Context *context, Call *call) { Triangle a; return run_potri(context, triangle_in(call, 3, &a)); }
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_sposv)(Context *context, Call *call) { Triangle a; return run_mixed_posv(context, triangle_in(call, 4, &a), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10]); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_cposv)(Context *context, Call *call) { Triangle a; return run_mixed_posv(context, triangle_in(call, 4, &a), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10]); }
#endif
Index TYPED(bind_pptrf)(Context *context, Call *call) { Triangle ap; return run_potrf(context, triangle_in(call, 3, &ap)); }
Index TYPED(bind_pptrs)(Context *context, Call *call) { Triangle ap; return run_potrs(context, triangle_in(call, 4, &ap), matrix_in(call, 5)); }
Index TYPED(bind_ppsv)(Context *context, Call *call) { Triangle ap; return run_posv(context, triangle_in(call, 4, &ap), matrix_in(call, 5)); }
Index TYPED(bind_ppequ)(Context *context, Call *call) { return run_poequ(context, view_of(call, 3), call->arguments[4].pointer, call->arguments[5].pointer, call->arguments[6].pointer); }
Index TYPED(bind_ppcon)(Context *context, Call *call) { Triangle ap; return run_pocon(context, triangle_in(call, 3, &ap), (Real)call->arguments[4].real, call->arguments[5].pointer); }
Index TYPED(bind_pprfs)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_porfs(context, triangle_in(call, 4, &ap), triangle_in(call, 5, &afp), matrix_in(call, 6), matrix_in(call, 8), call->arguments[10].pointer, call->arguments[11].pointer); }
Index TYPED(bind_ppsvx)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_posvx(context, call->arguments[1].integer, triangle_in(call, 5, &ap), triangle_in(call, 6, &afp), call->arguments[7].integer, &call->integers[8], call->arguments[9].pointer, matrix_in(call, 10), matrix_in(call, 12), call->arguments[14].pointer, call->arguments[15].pointer, call->arguments[16].pointer); }
Index TYPED(bind_pptri)(Context *context, Call *call) { Triangle ap; return run_potri(context, triangle_in(call, 3, &ap)); }
Index TYPED(bind_pbtrf)(Context *context, Call *call) { Triangle ab; return run_potrf(context, triangle_in(call, 4, &ab)); }
Index TYPED(bind_pbtrs)(Context *context, Call *call) { Triangle ab; return run_potrs(context, triangle_in(call, 5, &ab), matrix_in(call, 7)); }
Index TYPED(bind_pbsv)(Context *context, Call *call) { Triangle ab; return run_posv(context, triangle_in(call, 5, &ab), matrix_in(call, 7)); }
Index TYPED(bind_pbequ)(Context *context, Call *call) { return run_poequ(context, view_of(call, 4), call->arguments[6].pointer, call->arguments[7].pointer, call->arguments[8].pointer); }
Index TYPED(bind_pbcon)(Context *context, Call *call) { Triangle ab; return run_pocon(context, triangle_in(call, 4, &ab), (Real)call->arguments[6].real, call->arguments[7].pointer); }
Index TYPED(bind_pbrfs)(Context *context, Call *call) { Triangle ab; Triangle afb; return run_porfs(context, triangle_in(call, 5, &ab), triangle_in(call, 7, &afb), matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
Index TYPED(bind_pbsvx)(Context *context, Call *call) { Triangle ab; Triangle afb; return run_posvx(context, call->arguments[1].integer, triangle_in(call, 6, &ab), triangle_in(call, 8, &afb), call->arguments[10].integer, &call->integers[11], call->arguments[12].pointer, matrix_in(call, 13), matrix_in(call, 15), call->arguments[17].pointer, call->arguments[18].pointer, call->arguments[19].pointer); }
Index TYPED(bind_pftrf)(Context *context, Call *call) { Triangle ar; return run_potrf(context, triangle_in(call, 4, &ar)); }
Index TYPED(bind_pftrs)(Context *context, Call *call) { Triangle ar; return run_potrs(context, triangle_in(call, 5, &ar), matrix_in(call, 6)); }
Index TYPED(bind_pftri)(Context *context, Call *call) { Triangle ar; return run_potri(context, triangle_in(call, 4, &ar)); }
Index TYPED(bind_pstrf)(Context *context, Call *call) { Triangle a; return run_pstrf(context, triangle_in(call, 3, &a), call->indices[5], &call->integers[6], (Real)call->arguments[7].real); }
Index TYPED(bind_gttrf)(Context *context, Call *call) { return run_gttrf(context, view_of(call, 1), view_of(call, 2), view_of(call, 3), view_of(call, 4), call->indices[5]); }
Index TYPED(bind_gttrs)(Context *context, Call *call) { return run_gttrs(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 5), view_of(call, 6), view_of(call, 7), call->indices[8], matrix_in(call, 9)); }
Index TYPED(bind_gtsv)(Context *context, Call *call) { return run_gtsv(context, view_of(call, 3), view_of(call, 4), view_of(call, 5), matrix_in(call, 6)); }
Index TYPED(bind_gtcon)(Context *context, Call *call) { return run_gtcon(context, call->arguments[0].integer, view_of(call, 2), view_of(call, 3), view_of(call, 4), view_of(call, 5), call->indices[6], (Real)call->arguments[7].real, call->arguments[8].pointer); }
Index TYPED(bind_gtrfs)(Context *context, Call *call) { return run_gtrfs(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 5), view_of(call, 6), view_of(call, 7), view_of(call, 8), view_of(call, 9), view_of(call, 10), call->indices[11], matrix_in(call, 12), matrix_in(call, 14), call->arguments[16].pointer, call->arguments[17].pointer); }
Index TYPED(bind_gtsvx)(Context *context, Call *call) { return run_gtsvx(context, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 5), view_of(call, 6), view_of(call, 7), view_of(call, 8), view_of(call, 9), view_of(call, 10), view_of(call, 11), call->indices[12], matrix_in(call, 13), matrix_in(call, 15), call->arguments[17].pointer, call->arguments[18].pointer, call->arguments[19].pointer); }
Index TYPED(bind_pttrf)(Context *context, Call *call) { return run_pttrf(context, call->arguments[0].integer, call->arguments[1].pointer, view_of(call, 2)); }
#if !IS_COMPLEX
Index TYPED(bind_pttrs)(Context *context, Call *call) { return run_pttrs(context, Nag_Lower, call->arguments[3].pointer, view_of(call, 4), matrix_in(call, 5)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_pttrs)(Context *context, Call *call) { return run_pttrs(context, call->arguments[1].integer, call->arguments[4].pointer, view_of(call, 5), matrix_in(call, 6)); }
#endif
Index TYPED(bind_ptsv)(Context *context, Call *call) { return run_ptsv(context, call->arguments[3].pointer, view_of(call, 4), matrix_in(call, 5)); }
Index TYPED(bind_ptcon)(Context *context, Call *call) { return run_ptcon(context, call->arguments[0].integer, call->arguments[1].pointer, view_of(call, 2), (Real)call->arguments[3].real, call->arguments[4].pointer); }
#if !IS_COMPLEX
Index TYPED(bind_ptrfs)(Context *context, Call *call) { return run_ptrfs(context, Nag_Lower, call->arguments[3].pointer, view_of(call, 4), call->arguments[5].pointer, view_of(call, 6), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_ptrfs)(Context *context, Call *call) { return run_ptrfs(context, call->arguments[1].integer, call->arguments[4].pointer, view_of(call, 5), call->arguments[6].pointer, view_of(call, 7), matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer); }
#endif
Index TYPED(bind_ptsvx)(Context *context, Call *call) { return run_ptsvx(context, call->arguments[1].integer, call->arguments[4].pointer, view_of(call, 5), call->arguments[6].pointer, view_of(call, 7), matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer, call->arguments[14].pointer); }
Index TYPED(bind_sytrf)(Context *context, Call *call) { Triangle a; return run_sytrf(context, SYMMETRIC, triangle_in(call, 3, &a), call->indices[5]); }
Index TYPED(bind_sytrs)(Context *context, Call *call) { Triangle a; return run_sytrs(context, SYMMETRIC, triangle_in(call, 4, &a), call->indices[6], matrix_in(call, 7)); }
Index TYPED(bind_sysv)(Context *context, Call *call) { Triangle a; return run_sysv(context, SYMMETRIC, triangle_in(call, 4, &a), call->indices[6], matrix_in(call, 7)); }
Index TYPED(bind_sytri)(Context *context, Call *call) { Triangle a; return run_sytri(context, SYMMETRIC, triangle_in(call, 3, &a), call->indices[5]); }
Index TYPED(bind_sycon)(Context *context, Call *call) { Triangle a; return run_sycon(context, SYMMETRIC, triangle_in(call, 3, &a), call->indices[5], (Real)call->arguments[6].real, call->arguments[7].pointer); }
Index TYPED(bind_syrfs)(Context *context, Call *call) { Triangle a; Triangle af; return run_syrfs(context, SYMMETRIC, triangle_in(call, 4, &a), triangle_in(call, 6, &af), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
Index TYPED(bind_sysvx)(Context *context, Call *call) { Triangle a; Triangle af; return run_sysvx(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 5, &a), triangle_in(call, 7, &af), call->indices[9], matrix_in(call, 10), matrix_in(call, 12), call->arguments[14].pointer, call->arguments[15].pointer, call->arguments[16].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_hetrf)(Context *context, Call *call) { Triangle a; return run_sytrf(context, HERMITIAN, triangle_in(call, 3, &a), call->indices[5]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hetrs)(Context *context, Call *call) { Triangle a; return run_sytrs(context, HERMITIAN, triangle_in(call, 4, &a), call->indices[6], matrix_in(call, 7)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hesv)(Context *context, Call *call) { Triangle a; return run_sysv(context, HERMITIAN, triangle_in(call, 4, &a), call->indices[6], matrix_in(call, 7)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hetri)(Context *context, Call *call) { Triangle a; return run_sytri(context, HERMITIAN, triangle_in(call, 3, &a), call->indices[5]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hecon)(Context *context, Call *call) { Triangle a; return run_sycon(context, HERMITIAN, triangle_in(call, 3, &a), call->indices[5], (Real)call->arguments[6].real, call->arguments[7].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_herfs)(Context *context, Call *call) { Triangle a; Triangle af; return run_syrfs(context, HERMITIAN, triangle_in(call, 4, &a), triangle_in(call, 6, &af), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hesvx)(Context *context, Call *call) { Triangle a; Triangle af; return run_sysvx(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5, &a), triangle_in(call, 7, &af), call->indices[9], matrix_in(call, 10), matrix_in(call, 12), call->arguments[14].pointer, call->arguments[15].pointer, call->arguments[16].pointer); }
#endif
Index TYPED(bind_sptrf)(Context *context, Call *call) { Triangle ap; return run_sytrf(context, SYMMETRIC, triangle_in(call, 3, &ap), call->indices[4]); }
Index TYPED(bind_sptrs)(Context *context, Call *call) { Triangle ap; return run_sytrs(context, SYMMETRIC, triangle_in(call, 4, &ap), call->indices[5], matrix_in(call, 6)); }
Index TYPED(bind_spsv)(Context *context, Call *call) { Triangle ap; return run_sysv(context, SYMMETRIC, triangle_in(call, 4, &ap), call->indices[5], matrix_in(call, 6)); }
Index TYPED(bind_sptri)(Context *context, Call *call) { Triangle ap; return run_sytri(context, SYMMETRIC, triangle_in(call, 3, &ap), call->indices[4]); }
Index TYPED(bind_spcon)(Context *context, Call *call) { Triangle ap; return run_sycon(context, SYMMETRIC, triangle_in(call, 3, &ap), call->indices[4], (Real)call->arguments[5].real, call->arguments[6].pointer); }
Index TYPED(bind_sprfs)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_syrfs(context, SYMMETRIC, triangle_in(call, 4, &ap), triangle_in(call, 5, &afp), call->indices[6], matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
Index TYPED(bind_spsvx)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_sysvx(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 5, &ap), triangle_in(call, 6, &afp), call->indices[7], matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer, call->arguments[14].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_hptrf)(Context *context, Call *call) { Triangle ap; return run_sytrf(context, HERMITIAN, triangle_in(call, 3, &ap), call->indices[4]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hptrs)(Context *context, Call *call) { Triangle ap; return run_sytrs(context, HERMITIAN, triangle_in(call, 4, &ap), call->indices[5], matrix_in(call, 6)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hpsv)(Context *context, Call *call) { Triangle ap; return run_sysv(context, HERMITIAN, triangle_in(call, 4, &ap), call->indices[5], matrix_in(call, 6)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hptri)(Context *context, Call *call) { Triangle ap; return run_sytri(context, HERMITIAN, triangle_in(call, 3, &ap), call->indices[4]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hpcon)(Context *context, Call *call) { Triangle ap; return run_sycon(context, HERMITIAN, triangle_in(call, 3, &ap), call->indices[4], (Real)call->arguments[5].real, call->arguments[6].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hprfs)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_syrfs(context, HERMITIAN, triangle_in(call, 4, &ap), triangle_in(call, 5, &afp), call->indices[6], matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hpsvx)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_sysvx(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5, &ap), triangle_in(call, 6, &afp), call->indices[7], matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer, call->arguments[14].pointer); }
#endif
Index TYPED(bind_trtrs)(Context *context, Call *call) { Triangle a; return run_trtrs(context, call->arguments[2].integer, triangle_in(call, 6, &a), matrix_in(call, 8)); }
Index TYPED(bind_trcon)(Context *context, Call *call) { Triangle a; return run_trcon(context, call->arguments[1].integer, triangle_in(call, 5, &a), call->arguments[7].pointer); }
Index TYPED(bind_trrfs)(Context *context, Call *call) { Triangle a; return run_trrfs(context, call->arguments[2].integer, triangle_in(call, 6, &a), matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer); }
Index TYPED(bind_trtri)(Context *context, Call *call) { Triangle a; return run_trtri(context, triangle_in(call, 4, &a)); }
Index TYPED(bind_tptrs)(Context *context, Call *call) { Triangle ap; return run_trtrs(context, call->arguments[2].integer, triangle_in(call, 6, &ap), matrix_in(call, 7)); }
Index TYPED(bind_tpcon)(Context *context, Call *call) { Triangle ap; return run_trcon(context, call->arguments[1].integer, triangle_in(call, 5, &ap), call->arguments[6].pointer); }
Index TYPED(bind_tprfs)(Context *context, Call *call) { Triangle ap; return run_trrfs(context, call->arguments[2].integer, triangle_in(call, 6, &ap), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
Index TYPED(bind_tptri)(Context *context, Call *call) { Triangle ap; return run_trtri(context, triangle_in(call, 4, &ap)); }
Index TYPED(bind_tbtrs)(Context *context, Call *call) { Triangle ab; return run_trtrs(context, call->arguments[2].integer, triangle_in(call, 7, &ab), matrix_in(call, 9)); }
Index TYPED(bind_tbcon)(Context *context, Call *call) { Triangle ab; return run_trcon(context, call->arguments[1].integer, triangle_in(call, 6, &ab), call->arguments[8].pointer); }
Index TYPED(bind_tbrfs)(Context *context, Call *call) { Triangle ab; return run_trrfs(context, call->arguments[2].integer, triangle_in(call, 7, &ab), matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
Index TYPED(bind_tftri)(Context *context, Call *call) { Triangle ar; return run_trtri(context, triangle_in(call, 5, &ar)); }
Index TYPED(bind_geqrt)(Context *context, Call *call) { return run_geqrt(context, matrix_in(call, 4), matrix_in(call, 6)); }
Index TYPED(bind_gemqrt)(Context *context, Call *call) { return run_gemqrt(context, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 7), matrix_in(call, 9), matrix_in(call, 11)); }
Index TYPED(bind_tpqrt)(Context *context, Call *call) { Triangle a; return run_tpqrt(context, triangle_in(call, 5, &a), view_of(call, 7), matrix_in(call, 9)); }
Index TYPED(bind_tpmqrt)(Context *context, Call *call) { return run_tpmqrt(context, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 8), matrix_in(call, 10), matrix_in(call, 12), matrix_in(call, 14)); }
Index TYPED(bind_geqrf)(Context *context, Call *call) { return run_geqrf(context, matrix_in(call, 3), view_of(call, 5)); }
Index TYPED(bind_orgqr)(Context *context, Call *call) { return run_orgqr(context, QR, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_ormqr)(Context *context, Call *call) { return run_ormqr(context, QR, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 9)); }
Index TYPED(bind_gelqf)(Context *context, Call *call) { return run_gelqf(context, LQ, matrix_in(call, 3), view_of(call, 5)); }
Index TYPED(bind_orglq)(Context *context, Call *call) { return run_orgqr(context, LQ, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_ormlq)(Context *context, Call *call) { return run_ormqr(context, LQ, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 6), view_of(call, 8), matrix_in(call, 9)); }
Index TYPED(bind_geqlf)(Context *context, Call *call) { return run_gelqf(context, QL, matrix_in(call, 3), view_of(call, 5)); }
Index TYPED(bind_orgql)(Context *context, Call *call) { return run_orgqr(context, QL, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_ormql)(Context *context, Call *call) { return run_ormqr(context, QL, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 6), view_of(call, 8), matrix_in(call, 9)); }
Index TYPED(bind_gerqf)(Context *context, Call *call) { return run_gelqf(context, RQ, matrix_in(call, 3), view_of(call, 5)); }
Index TYPED(bind_orgrq)(Context *context, Call *call) { return run_orgqr(context, RQ, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_ormrq)(Context *context, Call *call) { return run_ormqr(context, RQ, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 6), view_of(call, 8), matrix_in(call, 9)); }
Index TYPED(bind_geqp3)(Context *context, Call *call) { return run_geqp3(context, matrix_in(call, 3), call->indices[5], view_of(call, 6)); }
Index TYPED(bind_tzrzf)(Context *context, Call *call) { return run_tzrzf(context, view_of(call, 3), view_of(call, 5)); }
Index TYPED(bind_ormrz)(Context *context, Call *call) { return run_ormrz(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[6].integer, matrix_in(call, 7), view_of(call, 9), matrix_in(call, 10)); }
Index TYPED(bind_gels)(Context *context, Call *call) { return run_gels(context, call->arguments[1].integer, matrix_in(call, 5), matrix_in(call, 7)); }
Index TYPED(bind_gelsy)(Context *context, Call *call) { return run_gelsy(context, matrix_in(call, 4), matrix_in(call, 6), call->indices[8], (Real)call->arguments[9].real, &call->integers[10]); }
Index TYPED(bind_gelss)(Context *context, Call *call) { return run_gelss(context, matrix_in(call, 4), matrix_in(call, 6), call->arguments[8].pointer, (Real)call->arguments[9].real, &call->integers[10]); }
Index TYPED(bind_gelsd)(Context *context, Call *call) { return run_gelsd(context, matrix_in(call, 4), matrix_in(call, 6), call->arguments[8].pointer, (Real)call->arguments[9].real, &call->integers[10]); }
Index TYPED(bind_gglse)(Context *context, Call *call) { return run_gglse(context, matrix_in(call, 4), matrix_in(call, 6), view_of(call, 8), view_of(call, 9), view_of(call, 10)); }
Index TYPED(bind_ggglm)(Context *context, Call *call) { return run_ggglm(context, matrix_in(call, 4), matrix_in(call, 6), view_of(call, 8), view_of(call, 9), view_of(call, 10)); }
Index TYPED(bind_ggqrf)(Context *context, Call *call) { return run_ggqrf(context, QR, matrix_in(call, 4), view_of(call, 6), matrix_in(call, 7), view_of(call, 9)); }
Index TYPED(bind_ggrqf)(Context *context, Call *call) { return run_ggqrf(context, RQ, matrix_in(call, 4), view_of(call, 6), matrix_in(call, 7), view_of(call, 9)); }
Index TYPED(bind_syev)(Context *context, Call *call) { return run_sygv(context, 0, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 4), (View){0}, call->arguments[6].pointer); }
Index TYPED(bind_syevd)(Context *context, Call *call) { return run_sygv(context, 0, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 4), (View){0}, call->arguments[6].pointer); }
Index TYPED(bind_syevx)(Context *context, Call *call) { return run_sygvx(context, 0, call->arguments[2].integer, view_of(call, 5), (View){0}, (View){0}, (Real)call->arguments[7].real, (Real)call->arguments[8].real, call->arguments[9].integer, call->arguments[10].integer, (Real)call->arguments[11].real, &call->integers[12], call->arguments[13].pointer, matrix_in(call, 14), FAILURES, call->indices[16]); }
Index TYPED(bind_syevr)(Context *context, Call *call) { return run_sygvx(context, 0, call->arguments[2].integer, view_of(call, 5), (View){0}, (View){0}, (Real)call->arguments[7].real, (Real)call->arguments[8].real, call->arguments[9].integer, call->arguments[10].integer, (Real)call->arguments[11].real, &call->integers[12], call->arguments[13].pointer, matrix_in(call, 14), SUPPORTS_OF_ALL, call->indices[16]); }
Index TYPED(bind_sygv)(Context *context, Call *call) { return run_sygv(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, matrix_in(call, 5), view_of(call, 7), call->arguments[9].pointer); }
Index TYPED(bind_sygvd)(Context *context, Call *call) { return run_sygv(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, matrix_in(call, 5), view_of(call, 7), call->arguments[9].pointer); }
Index TYPED(bind_sygvx)(Context *context, Call *call) { return run_sygvx(context, call->arguments[1].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), (View){0}, (Real)call->arguments[10].real, (Real)call->arguments[11].real, call->arguments[12].integer, call->arguments[13].integer, (Real)call->arguments[14].real, &call->integers[15], call->arguments[16].pointer, matrix_in(call, 17), FAILURES, call->indices[19]); }
Index TYPED(bind_spev)(Context *context, Call *call) { return run_spgv(context, 0, view_of(call, 4), (View){0}, call->arguments[5].pointer, matrix_in(call, 6)); }
Index TYPED(bind_spevd)(Context *context, Call *call) { return run_spgv(context, 0, view_of(call, 4), (View){0}, call->arguments[5].pointer, matrix_in(call, 6)); }
Index TYPED(bind_spevx)(Context *context, Call *call) { return run_sygvx(context, 0, call->arguments[2].integer, view_of(call, 5), (View){0}, (View){0}, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, (Real)call->arguments[10].real, &call->integers[11], call->arguments[12].pointer, matrix_in(call, 13), FAILURES, call->indices[15]); }
Index TYPED(bind_spgv)(Context *context, Call *call) { return run_spgv(context, call->arguments[1].integer, view_of(call, 5), view_of(call, 6), call->arguments[7].pointer, matrix_in(call, 8)); }
Index TYPED(bind_spgvd)(Context *context, Call *call) { return run_spgv(context, call->arguments[1].integer, view_of(call, 5), view_of(call, 6), call->arguments[7].pointer, matrix_in(call, 8)); }
Index TYPED(bind_spgvx)(Context *context, Call *call) { return run_sygvx(context, call->arguments[1].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 7), (View){0}, (Real)call->arguments[8].real, (Real)call->arguments[9].real, call->arguments[10].integer, call->arguments[11].integer, (Real)call->arguments[12].real, &call->integers[13], call->arguments[14].pointer, matrix_in(call, 15), FAILURES, call->indices[17]); }
Index TYPED(bind_sbev)(Context *context, Call *call) { return run_spgv(context, 0, view_of(call, 5), (View){0}, call->arguments[7].pointer, matrix_in(call, 8)); }
Index TYPED(bind_sbevd)(Context *context, Call *call) { return run_spgv(context, 0, view_of(call, 5), (View){0}, call->arguments[7].pointer, matrix_in(call, 8)); }
Index TYPED(bind_sbevx)(Context *context, Call *call) { return run_sygvx(context, 0, call->arguments[2].integer, view_of(call, 6), (View){0}, matrix_in(call, 8), (Real)call->arguments[10].real, (Real)call->arguments[11].real, call->arguments[12].integer, call->arguments[13].integer, (Real)call->arguments[14].real, &call->integers[15], call->arguments[16].pointer, matrix_in(call, 17), FAILURES, call->indices[19]); }
Index TYPED(bind_sbgv)(Context *context, Call *call) { return run_spgv(context, 1, view_of(call, 6), view_of(call, 8), call->arguments[10].pointer, matrix_in(call, 11)); }
Index TYPED(bind_sbgvd)(Context *context, Call *call) { return run_spgv(context, 1, view_of(call, 6), view_of(call, 8), call->arguments[10].pointer, matrix_in(call, 11)); }
Index TYPED(bind_sbgvx)(Context *context, Call *call) { return run_sygvx(context, 1, call->arguments[2].integer, view_of(call, 7), view_of(call, 9), matrix_in(call, 11), (Real)call->arguments[13].real, (Real)call->arguments[14].real, call->arguments[15].integer, call->arguments[16].integer, (Real)call->arguments[17].real, &call->integers[18], call->arguments[19].pointer, matrix_in(call, 20), FAILURES, call->indices[22]); }
Index TYPED(bind_sytrd)(Context *context, Call *call) { return run_sytrd(context, view_of(call, 3), call->arguments[5].pointer, call->arguments[6].pointer, view_of(call, 7)); }
Index TYPED(bind_orgtr)(Context *context, Call *call) { return run_orgtr(context, call->arguments[1].integer, matrix_in(call, 3), view_of(call, 5)); }
Index TYPED(bind_ormtr)(Context *context, Call *call) { return run_ormtr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 9)); }
Index TYPED(bind_sptrd)(Context *context, Call *call) { return run_sytrd(context, view_of(call, 3), call->arguments[4].pointer, call->arguments[5].pointer, view_of(call, 6)); }
Index TYPED(bind_opgtr)(Context *context, Call *call) { return run_opgtr(context, call->arguments[1].integer, view_of(call, 3), view_of(call, 4), matrix_in(call, 5)); }
Index TYPED(bind_opmtr)(Context *context, Call *call) { return run_ormtr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 7), matrix_in(call, 8)); }
Index TYPED(bind_sbtrd)(Context *context, Call *call) { return run_sbtrd(context, call->arguments[1].integer, view_of(call, 5), call->arguments[7].pointer, call->arguments[8].pointer, matrix_in(call, 9)); }
Index TYPED(bind_sygst)(Context *context, Call *call) { return run_nag_sygst(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 6)); }
Index TYPED(bind_lapack_sygst)(Context *context, Call *call) { return run_sygst(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 6)); }
Index TYPED(bind_spgst)(Context *context, Call *call) { return run_nag_sygst(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 5)); }
Index TYPED(bind_lapack_spgst)(Context *context, Call *call) { return run_sygst(context, call->arguments[1].integer, view_of(call, 4), view_of(call, 5)); }
Index TYPED(bind_steqr)(Context *context, Call *call) { return run_steqr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].pointer, call->arguments[4].pointer, matrix_in(call, 5)); }
#if !IS_COMPLEX
Index TYPED(bind_sterf)(Context *context, Call *call) { return run_stev(context, call->arguments[0].integer, call->arguments[1].pointer, call->arguments[2].pointer, (View){0}); }
#endif
Index TYPED(bind_stedc)(Context *context, Call *call) { return run_stedc(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].pointer, call->arguments[4].pointer, matrix_in(call, 5)); }
Index TYPED(bind_pteqr)(Context *context, Call *call) { return run_pteqr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].pointer, call->arguments[4].pointer, matrix_in(call, 5)); }
#if !IS_COMPLEX
Index TYPED(bind_stev)(Context *context, Call *call) { return run_stev(context, call->arguments[2].integer, call->arguments[3].pointer, call->arguments[4].pointer, matrix_in(call, 5)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_stevd)(Context *context, Call *call) { return run_stev(context, call->arguments[2].integer, call->arguments[3].pointer, call->arguments[4].pointer, matrix_in(call, 5)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_stevx)(Context *context, Call *call) { return run_stevx(context, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, (Real)call->arguments[10].real, &call->integers[11], call->arguments[12].pointer, matrix_in(call, 13), FAILURES, call->indices[15]); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_stevr)(Context *context, Call *call) { return run_stevx(context, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, (Real)call->arguments[10].real, &call->integers[11], call->arguments[12].pointer, matrix_in(call, 13), SUPPORTS_OF_ALL, call->indices[15]); }
#endif
Index TYPED(bind_stegr)(Context *context, Call *call) { return run_stevx(context, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, 0, &call->integers[10], call->arguments[11].pointer, matrix_in(call, 12), SUPPORTS, call->indices[14]); }
Index TYPED(bind_lapack_stegr)(Context *context, Call *call) { return run_stevx(context, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, (Real)call->arguments[10].real, &call->integers[11], call->arguments[12].pointer, matrix_in(call, 13), SUPPORTS, call->indices[15]); }
Index TYPED(bind_stemr)(Context *context, Call *call) { return run_stemr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, (Real)call->arguments[6].real, (Real)call->arguments[7].real, call->arguments[8].integer, call->arguments[9].integer, &call->integers[10], call->arguments[11].pointer, matrix_in(call, 12), call->arguments[14].integer, call->indices[15], call->indices[16]); }
#if !IS_COMPLEX
Index TYPED(bind_stebz)(Context *context, Call *call) { return run_stebz(context, call->arguments[0].integer, call->arguments[1].integer, call->arguments[2].integer, (Real)call->arguments[3].real, (Real)call->arguments[4].real, call->arguments[5].integer, call->arguments[6].integer, (Real)call->arguments[7].real, call->arguments[8].pointer, call->arguments[9].pointer, &call->integers[10], &call->integers[11], call->arguments[12].pointer, call->indices[13], call->indices[14]); }
#endif
Index TYPED(bind_stein)(Context *context, Call *call) { return run_stein(context, call->arguments[1].integer, call->arguments[2].pointer, call->arguments[3].pointer, call->arguments[5].pointer, call->indices[6], call->indices[7], matrix_in(call, 8), call->indices[10]); }
Index TYPED(bind_gesvd)(Context *context, Call *call) { return run_gesvd(context, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), call->arguments[7].pointer, matrix_in(call, 8), matrix_in(call, 10), call->arguments[12].pointer, call->is_from_lapack && !call->lapack_work); }
Index TYPED(bind_gesdd)(Context *context, Call *call) { return run_gesdd(context, call->arguments[1].integer, matrix_in(call, 4), call->arguments[6].pointer, matrix_in(call, 7), matrix_in(call, 9)); }
Index TYPED(bind_bdsqr)(Context *context, Call *call) { return run_bdsqr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[6].pointer, call->arguments[7].pointer, matrix_in(call, 8), matrix_in(call, 10), matrix_in(call, 12)); }
#if !IS_COMPLEX
Index TYPED(bind_bdsdc)(Context *context, Call *call) { return run_bdsdc(context, call->arguments[1].integer, call->arguments[3].integer, call->arguments[4].pointer, call->arguments[5].pointer, matrix_in(call, 6), matrix_in(call, 8), call->arguments[10].pointer, call->indices[11]); }
#endif
Index TYPED(bind_gebrd)(Context *context, Call *call) { return run_gebrd(context, matrix_in(call, 3), call->arguments[5].pointer, call->arguments[6].pointer, view_of(call, 7), view_of(call, 8)); }
Index TYPED(bind_orgbr)(Context *context, Call *call) { return run_orgbr(context, call->arguments[1].integer, call->arguments[4].integer, matrix_in(call, 5), view_of(call, 7)); }
Index TYPED(bind_ormbr)(Context *context, Call *call) { return run_ormbr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, call->arguments[6].integer, matrix_in(call, 7), view_of(call, 9), matrix_in(call, 10)); }
#if !IS_COMPLEX
Index TYPED(bind_geev)(Context *context, Call *call) { return run_geev(context, matrix_in(call, 4), (Numbers){call->arguments[6].pointer, call->arguments[7].pointer, 1}, matrix_in(call, 8), matrix_in(call, 10)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_geev)(Context *context, Call *call) { return run_geev(context, matrix_in(call, 4), interleaved_numbers(call->arguments[6].pointer), matrix_in(call, 7), matrix_in(call, 9)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_geevx)(Context *context, Call *call) { return run_geevx(context, call->arguments[1].integer, call->arguments[4].integer, matrix_in(call, 6), (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, matrix_in(call, 10), matrix_in(call, 12), &call->integers[14], &call->integers[15], call->arguments[16].pointer, call->arguments[17].pointer, call->arguments[18].pointer, call->arguments[19].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_geevx)(Context *context, Call *call) { return run_geevx(context, call->arguments[1].integer, call->arguments[4].integer, matrix_in(call, 6), interleaved_numbers(call->arguments[8].pointer), matrix_in(call, 9), matrix_in(call, 11), &call->integers[13], &call->integers[14], call->arguments[15].pointer, call->arguments[16].pointer, call->arguments[17].pointer, call->arguments[18].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_gees)(Context *context, Call *call) { return run_gees(context, call->arguments[2].integer, selector_in(call, 3, false), matrix_in(call, 5), &call->integers[7], (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, matrix_in(call, 10)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_gees)(Context *context, Call *call) { return run_gees(context, call->arguments[2].integer, selector_in(call, 3, false), matrix_in(call, 5), &call->integers[7], interleaved_numbers(call->arguments[8].pointer), matrix_in(call, 9)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_geesx)(Context *context, Call *call) { return run_geesx(context, call->arguments[2].integer, selector_in(call, 3, false), call->arguments[4].integer, matrix_in(call, 6), &call->integers[8], (Numbers){call->arguments[9].pointer, call->arguments[10].pointer, 1}, matrix_in(call, 11), call->arguments[13].pointer, call->arguments[14].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_geesx)(Context *context, Call *call) { return run_geesx(context, call->arguments[2].integer, selector_in(call, 3, false), call->arguments[4].integer, matrix_in(call, 6), &call->integers[8], interleaved_numbers(call->arguments[9].pointer), matrix_in(call, 10), call->arguments[12].pointer, call->arguments[13].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_ggev)(Context *context, Call *call) { return run_ggev(context, matrix_in(call, 4), matrix_in(call, 6), (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, view_of(call, 10), matrix_in(call, 11), matrix_in(call, 13)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_ggev)(Context *context, Call *call) { return run_ggev(context, matrix_in(call, 4), matrix_in(call, 6), interleaved_numbers(call->arguments[8].pointer), view_of(call, 9), matrix_in(call, 10), matrix_in(call, 12)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_gges)(Context *context, Call *call) { return run_gges(context, call->arguments[3].integer, selector_in(call, 4, true), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10], (Numbers){call->arguments[11].pointer, call->arguments[12].pointer, 1}, view_of(call, 13), matrix_in(call, 14), matrix_in(call, 16)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_gges)(Context *context, Call *call) { return run_gges(context, call->arguments[3].integer, selector_in(call, 4, true), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10], interleaved_numbers(call->arguments[11].pointer), view_of(call, 12), matrix_in(call, 13), matrix_in(call, 15)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_ggev3)(Context *context, Call *call) { return run_ggev(context, matrix_in(call, 4), matrix_in(call, 6), (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, view_of(call, 10), matrix_in(call, 11), matrix_in(call, 13)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_ggev3)(Context *context, Call *call) { return run_ggev(context, matrix_in(call, 4), matrix_in(call, 6), interleaved_numbers(call->arguments[8].pointer), view_of(call, 9), matrix_in(call, 10), matrix_in(call, 12)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_gges3)(Context *context, Call *call) { return run_gges(context, call->arguments[3].integer, selector_in(call, 4, true), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10], (Numbers){call->arguments[11].pointer, call->arguments[12].pointer, 1}, view_of(call, 13), matrix_in(call, 14), matrix_in(call, 16)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_gges3)(Context *context, Call *call) { return run_gges(context, call->arguments[3].integer, selector_in(call, 4, true), matrix_in(call, 6), matrix_in(call, 8), &call->integers[10], interleaved_numbers(call->arguments[11].pointer), view_of(call, 12), matrix_in(call, 13), matrix_in(call, 15)); }
#endif
Index TYPED(bind_gebal)(Context *context, Call *call) { return run_gebal(context, call->arguments[1].integer, matrix_in(call, 3), &call->integers[5], &call->integers[6], call->arguments[7].pointer); }
Index TYPED(bind_gebak)(Context *context, Call *call) { return run_gebak(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[4].integer, call->arguments[5].integer, call->arguments[6].pointer, matrix_in(call, 8)); }
Index TYPED(bind_ggbal)(Context *context, Call *call) { return run_ggbal(context, call->arguments[1].integer, matrix_in(call, 3), matrix_in(call, 5), &call->integers[7], &call->integers[8], call->arguments[9].pointer, call->arguments[10].pointer); }
Index TYPED(bind_ggbak)(Context *context, Call *call) { return run_ggbak(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[4].integer, call->arguments[5].integer, call->arguments[6].pointer, call->arguments[7].pointer, matrix_in(call, 9)); }
Index TYPED(bind_gehrd)(Context *context, Call *call) { return run_gehrd(context, call->arguments[2].integer, call->arguments[3].integer, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_orghr)(Context *context, Call *call) { return run_orghr(context, call->arguments[2].integer, call->arguments[3].integer, matrix_in(call, 4), view_of(call, 6)); }
Index TYPED(bind_ormhr)(Context *context, Call *call) { return run_ormhr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[5].integer, call->arguments[6].integer, matrix_in(call, 7), view_of(call, 9), matrix_in(call, 10)); }
Index TYPED(bind_gghrd)(Context *context, Call *call) { return run_gghrd(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[4].integer, call->arguments[5].integer, matrix_in(call, 6), matrix_in(call, 8), matrix_in(call, 10), matrix_in(call, 12)); }
#if !IS_COMPLEX
Index TYPED(bind_hseqr)(Context *context, Call *call) { return run_hseqr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[4].integer, call->arguments[5].integer, matrix_in(call, 6), (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, matrix_in(call, 10)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hseqr)(Context *context, Call *call) { return run_hseqr(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[4].integer, call->arguments[5].integer, matrix_in(call, 6), interleaved_numbers(call->arguments[8].pointer), matrix_in(call, 9)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_hgeqz)(Context *context, Call *call) { return run_hgeqz(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, call->arguments[5].integer, call->arguments[6].integer, matrix_in(call, 7), matrix_in(call, 9), (Numbers){call->arguments[11].pointer, call->arguments[12].pointer, 1}, view_of(call, 13), matrix_in(call, 14), matrix_in(call, 16)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hgeqz)(Context *context, Call *call) { return run_hgeqz(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, call->arguments[5].integer, call->arguments[6].integer, matrix_in(call, 7), matrix_in(call, 9), interleaved_numbers(call->arguments[11].pointer), view_of(call, 12), matrix_in(call, 13), matrix_in(call, 15)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_hsein)(Context *context, Call *call) { return run_hsein(context, call->arguments[2].integer, call->arguments[3].integer, call->indices[4], view_of(call, 6), (Numbers){call->arguments[8].pointer, call->arguments[9].pointer, 1}, matrix_in(call, 10), matrix_in(call, 12), call->arguments[14].integer, &call->integers[15], call->indices[16], call->indices[17]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_hsein)(Context *context, Call *call) { return run_hsein(context, call->arguments[2].integer, call->arguments[3].integer, call->indices[4], view_of(call, 6), interleaved_numbers(call->arguments[8].pointer), matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].integer, &call->integers[14], call->indices[15], call->indices[16]); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_trevc)(Context *context, Call *call) { return run_trevc(context, call->arguments[2].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].integer, &call->integers[12]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_trevc)(Context *context, Call *call) { return run_trevc(context, call->arguments[2].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].integer, &call->integers[12]); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_tgevc)(Context *context, Call *call) { return run_tgevc(context, call->arguments[2].integer, call->indices[3], view_of(call, 5), view_of(call, 7), matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].integer, &call->integers[14]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_tgevc)(Context *context, Call *call) { return run_tgevc(context, call->arguments[2].integer, call->indices[3], view_of(call, 5), view_of(call, 7), matrix_in(call, 9), matrix_in(call, 11), call->arguments[13].integer, &call->integers[14]); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_trexc)(Context *context, Call *call) { return run_trexc(context, view_of(call, 3), matrix_in(call, 5), call->arguments[7].integer, &call->integers[8], call->arguments[9].integer, &call->integers[10]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_trexc)(Context *context, Call *call) { return run_complex_trexc(context, view_of(call, 3), matrix_in(call, 5), call->arguments[7].integer, call->arguments[8].integer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_trsna)(Context *context, Call *call) { return run_trsna(context, call->arguments[1].integer, call->arguments[2].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer, call->arguments[13].integer, &call->integers[14]); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_trsna)(Context *context, Call *call) { return run_trsna(context, call->arguments[1].integer, call->arguments[2].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), matrix_in(call, 9), call->arguments[11].pointer, call->arguments[12].pointer, call->arguments[13].integer, &call->integers[14]); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_trsen)(Context *context, Call *call) { return run_trsen(context, call->arguments[1].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), (Numbers){call->arguments[9].pointer, call->arguments[10].pointer, 1}, &call->integers[11], call->arguments[12].pointer, call->arguments[13].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_trsen)(Context *context, Call *call) { return run_trsen(context, call->arguments[1].integer, call->indices[3], view_of(call, 5), matrix_in(call, 7), interleaved_numbers(call->arguments[9].pointer), &call->integers[10], call->arguments[11].pointer, call->arguments[12].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_trsyl)(Context *context, Call *call) { return run_trsyl(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 10), call->arguments[12].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_lapack_trsyl)(Context *context, Call *call) { return run_lapack_trsyl(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 10), call->arguments[12].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_trsyl)(Context *context, Call *call) { return run_trsyl(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 10), call->arguments[12].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_lapack_trsyl)(Context *context, Call *call) { return run_lapack_trsyl(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, view_of(call, 6), view_of(call, 8), matrix_in(call, 10), call->arguments[12].pointer); }
#endif
Index TYPED(bind_copy)(Context *context, Call *call) { return run_copy_vector(context, view_of(call, 1), view_of(call, 3)); }
Index TYPED(bind_swap)(Context *context, Call *call) { return run_swap(context, view_of(call, 1), view_of(call, 3)); }
Index TYPED(bind_scal)(Context *context, Call *call) { return run_scal(context, scalar((Real)call->arguments[1].scalar.re, (Real)call->arguments[1].scalar.im), view_of(call, 2)); }
#if IS_COMPLEX
Index TYPED(bind_complex_dscal)(Context *context, Call *call) { return run_scale_by_real(context, (Real)call->arguments[1].real, view_of(call, 2)); }
#endif
Index TYPED(bind_axpy)(Context *context, Call *call) { return run_axpy(context, scalar((Real)call->arguments[1].scalar.re, (Real)call->arguments[1].scalar.im), view_of(call, 2), view_of(call, 4)); }
Index TYPED(bind_axpby)(Context *context, Call *call) { return run_axpby(context, scalar((Real)call->arguments[1].scalar.re, (Real)call->arguments[1].scalar.im), view_of(call, 2), scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), view_of(call, 5)); }
Index TYPED(bind_dotu)(Context *context, Call *call) { return run_dot(context, DOT, view_of(call, 1), view_of(call, 3), call->arguments[5].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_dotc)(Context *context, Call *call) { return run_dot(context, CONJUGATED_DOT, view_of(call, 1), view_of(call, 3), call->arguments[5].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_dot)(Context *context, Call *call) { return run_scaled_dot(context, call->arguments[1].integer, (Real)call->arguments[2].real, view_of(call, 3), (Real)call->arguments[5].real, view_of(call, 6), (Real)call->arguments[8].real, call->arguments[9].pointer); }
#endif
#if !IS_COMPLEX && !IS_DOUBLE
Index TYPED(bind_sdot)(Context *context, Call *call) { return run_dsdot(context, view_of(call, 1), view_of(call, 3), call->arguments[5].pointer); }
#endif
#if !IS_COMPLEX && !IS_DOUBLE
Index TYPED(bind_dsdot)(Context *context, Call *call) { return run_sdsdot(context, (Real)call->arguments[1].real, view_of(call, 2), view_of(call, 4), call->arguments[6].pointer); }
#endif
Index TYPED(bind_sum)(Context *context, Call *call) { return run_sum(context, view_of(call, 1), call->arguments[3].pointer); }
Index TYPED(bind_asum)(Context *context, Call *call) { return run_asum(context, view_of(call, 1), call->arguments[3].pointer); }
Index TYPED(bind_nrm2)(Context *context, Call *call) { return run_nrm2(context, view_of(call, 1), call->arguments[3].pointer); }
Index TYPED(bind_amax)(Context *context, Call *call) { return run_iamax(context, view_of(call, 1), &call->integers[3]); }
Index TYPED(bind_rot)(Context *context, Call *call) { return run_rot(context, view_of(call, 1), view_of(call, 3), (Real)call->arguments[5].real, (Real)call->arguments[6].real); }
#if !IS_COMPLEX
Index TYPED(bind_rotm)(Context *context, Call *call) { return run_rotm(context, view_of(call, 1), view_of(call, 3), call->arguments[5].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_rotg)(Context *context, Call *call) { return run_real_rotg(context, (Real)call->arguments[0].real, call->arguments[1].pointer, (Real)call->arguments[2].real, call->arguments[3].pointer, call->arguments[4].pointer, call->arguments[5].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_rotg)(Context *context, Call *call) { return run_complex_rotg(context, scalar((Real)call->arguments[0].scalar.re, (Real)call->arguments[0].scalar.im), call->arguments[1].pointer, scalar((Real)call->arguments[2].scalar.re, (Real)call->arguments[2].scalar.im), call->arguments[3].pointer, call->arguments[4].pointer); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_rotmg)(Context *context, Call *call) { return run_rotmg(context, (Real)call->arguments[0].real, call->arguments[1].pointer, (Real)call->arguments[2].real, call->arguments[3].pointer, (Real)call->arguments[4].real, call->arguments[5].pointer, (Real)call->arguments[6].real, call->arguments[7].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_complex_abs1)(Context *context, Call *call) { return run_abs1(context, scalar((Real)call->arguments[0].scalar.re, (Real)call->arguments[0].scalar.im), call->arguments[1].pointer); }
#endif
Index TYPED(bind_gemv)(Context *context, Call *call) { return run_gemv(context, GENERAL, call->arguments[1].integer, scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), matrix_in(call, 5), view_of(call, 7), scalar((Real)call->arguments[9].scalar.re, (Real)call->arguments[9].scalar.im), view_of(call, 10)); }
Index TYPED(bind_gbmv)(Context *context, Call *call) { return run_gemv(context, GENERAL, call->arguments[1].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), view_of(call, 7), view_of(call, 9), scalar((Real)call->arguments[11].scalar.re, (Real)call->arguments[11].scalar.im), view_of(call, 12)); }
Index TYPED(bind_symv)(Context *context, Call *call) { return run_gemv(context, HERMITIAN, Nag_NoTrans, scalar((Real)call->arguments[3].scalar.re, (Real)call->arguments[3].scalar.im), view_of(call, 4), view_of(call, 6), scalar((Real)call->arguments[8].scalar.re, (Real)call->arguments[8].scalar.im), view_of(call, 9)); }
Index TYPED(bind_sbmv)(Context *context, Call *call) { return run_gemv(context, HERMITIAN, Nag_NoTrans, scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), view_of(call, 5), view_of(call, 7), scalar((Real)call->arguments[9].scalar.re, (Real)call->arguments[9].scalar.im), view_of(call, 10)); }
Index TYPED(bind_spmv)(Context *context, Call *call) { return run_gemv(context, HERMITIAN, Nag_NoTrans, scalar((Real)call->arguments[3].scalar.re, (Real)call->arguments[3].scalar.im), view_of(call, 4), view_of(call, 5), scalar((Real)call->arguments[7].scalar.re, (Real)call->arguments[7].scalar.im), view_of(call, 8)); }
Index TYPED(bind_trmv)(Context *context, Call *call) { return run_trmv(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), view_of(call, 8)); }
Index TYPED(bind_tbmv)(Context *context, Call *call) { return run_trmv(context, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), view_of(call, 7), view_of(call, 9)); }
Index TYPED(bind_tpmv)(Context *context, Call *call) { return run_trmv(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), view_of(call, 7)); }
Index TYPED(bind_trsv)(Context *context, Call *call) { return run_trsv(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), view_of(call, 8)); }
Index TYPED(bind_tbsv)(Context *context, Call *call) { return run_trsv(context, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), view_of(call, 7), view_of(call, 9)); }
Index TYPED(bind_tpsv)(Context *context, Call *call) { return run_trsv(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), view_of(call, 7)); }
Index TYPED(bind_ger)(Context *context, Call *call) { return run_ger(context, call->arguments[1].integer, scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), view_of(call, 5), view_of(call, 7), scalar((Real)call->arguments[9].scalar.re, (Real)call->arguments[9].scalar.im), matrix_in(call, 10)); }
#if IS_COMPLEX
Index TYPED(bind_complex_gerc)(Context *context, Call *call) { return run_ger(context, call->arguments[1].integer, scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), view_of(call, 5), view_of(call, 7), scalar((Real)call->arguments[9].scalar.re, (Real)call->arguments[9].scalar.im), matrix_in(call, 10)); }
#endif
Index TYPED(bind_syr)(Context *context, Call *call) { return run_her(context, (Real)call->arguments[3].real, view_of(call, 4), (Real)call->arguments[6].real, view_of(call, 7)); }
Index TYPED(bind_spr)(Context *context, Call *call) { return run_her(context, (Real)call->arguments[3].real, view_of(call, 4), (Real)call->arguments[6].real, view_of(call, 7)); }
Index TYPED(bind_syr2)(Context *context, Call *call) { return run_her2(context, scalar((Real)call->arguments[3].scalar.re, (Real)call->arguments[3].scalar.im), view_of(call, 4), view_of(call, 6), (Real)call->arguments[8].real, view_of(call, 9)); }
Index TYPED(bind_spr2)(Context *context, Call *call) { return run_her2(context, scalar((Real)call->arguments[3].scalar.re, (Real)call->arguments[3].scalar.im), view_of(call, 4), view_of(call, 6), (Real)call->arguments[8].real, view_of(call, 9)); }
Index TYPED(bind_gemm)(Context *context, Call *call) { return run_gemm(context, call->arguments[1].integer, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), matrix_in(call, 7), matrix_in(call, 9), scalar((Real)call->arguments[11].scalar.re, (Real)call->arguments[11].scalar.im), matrix_in(call, 12)); }
Index TYPED(bind_trmm)(Context *context, Call *call) { Triangle a; return run_trmm(context, call->arguments[1].integer, call->arguments[3].integer, scalar((Real)call->arguments[7].scalar.re, (Real)call->arguments[7].scalar.im), triangle_in(call, 8, &a), matrix_in(call, 10)); }
Index TYPED(bind_trsm)(Context *context, Call *call) { Triangle a; return run_trsm(context, call->arguments[1].integer, call->arguments[3].integer, scalar((Real)call->arguments[7].scalar.re, (Real)call->arguments[7].scalar.im), triangle_in(call, 8, &a), matrix_in(call, 10)); }
Index TYPED(bind_tfsm)(Context *context, Call *call) { Triangle ar; return run_trsm(context, call->arguments[2].integer, call->arguments[4].integer, scalar((Real)call->arguments[8].scalar.re, (Real)call->arguments[8].scalar.im), triangle_in(call, 9, &ar), matrix_in(call, 10)); }
Index TYPED(bind_syrk)(Context *context, Call *call) { Triangle c; return run_herk(context, call->arguments[2].integer, (Real)call->arguments[5].real, matrix_in(call, 6), (Real)call->arguments[8].real, triangle_in(call, 9, &c)); }
Index TYPED(bind_sfrk)(Context *context, Call *call) { Triangle cr; return run_herk(context, call->arguments[3].integer, (Real)call->arguments[6].real, matrix_in(call, 7), (Real)call->arguments[9].real, triangle_in(call, 10, &cr)); }
#if IS_COMPLEX
Index TYPED(bind_complex_syrk)(Context *context, Call *call) { return run_syrk(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), matrix_in(call, 6), scalar((Real)call->arguments[8].scalar.re, (Real)call->arguments[8].scalar.im), view_of(call, 9)); }
#endif
Index TYPED(bind_syr2k)(Context *context, Call *call) { return run_her2k(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), matrix_in(call, 6), matrix_in(call, 8), (Real)call->arguments[10].real, view_of(call, 11)); }
#if IS_COMPLEX
Index TYPED(bind_complex_syr2k)(Context *context, Call *call) { return run_syr2k(context, call->arguments[2].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), matrix_in(call, 6), matrix_in(call, 8), scalar((Real)call->arguments[10].scalar.re, (Real)call->arguments[10].scalar.im), view_of(call, 11)); }
#endif
Index TYPED(bind_symm)(Context *context, Call *call) { return run_symm(context, HERMITIAN, call->arguments[1].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), matrix_in(call, 8), scalar((Real)call->arguments[10].scalar.re, (Real)call->arguments[10].scalar.im), matrix_in(call, 11)); }
#if IS_COMPLEX
Index TYPED(bind_complex_symm)(Context *context, Call *call) { return run_symm(context, SYMMETRIC, call->arguments[1].integer, scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6), matrix_in(call, 8), scalar((Real)call->arguments[10].scalar.re, (Real)call->arguments[10].scalar.im), matrix_in(call, 11)); }
#endif
Index TYPED(bind_ge_copy)(Context *context, Call *call) { return run_copy(context, call->arguments[1].integer, matrix_in(call, 4), matrix_in(call, 6)); }
Index TYPED(bind_lacpy)(Context *context, Call *call) { return run_copy(context, Nag_NoTrans, view_of(call, 4), view_of(call, 6)); }
Index TYPED(bind_ge_load)(Context *context, Call *call) { return run_load(context, scalar((Real)call->arguments[3].scalar.re, (Real)call->arguments[3].scalar.im), scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), matrix_in(call, 5)); }
Index TYPED(bind_laset)(Context *context, Call *call) { return run_load(context, scalar((Real)call->arguments[4].scalar.re, (Real)call->arguments[4].scalar.im), scalar((Real)call->arguments[5].scalar.re, (Real)call->arguments[5].scalar.im), view_of(call, 6)); }
Index TYPED(bind_lascl)(Context *context, Call *call) { return run_lascl(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, (Real)call->arguments[4].real, (Real)call->arguments[5].real, call->arguments[6].integer, matrix_in(call, 8)); }
Index TYPED(bind_laswp)(Context *context, Call *call) { return run_laswp(context, matrix_in(call, 2), call->arguments[4].integer, call->arguments[5].integer, call->indices[6], call->arguments[7].integer); }
#if IS_COMPLEX
Index TYPED(bind_complex_lacgv)(Context *context, Call *call) { return run_lacgv(context, view_of(call, 1)); }
#endif
#if !IS_COMPLEX
Index TYPED(bind_lamch)(Context *context, Call *call) { return run_lamch(context, call->arguments[0].integer, call->arguments[1].pointer); }
#endif
Index TYPED(bind_larfg)(Context *context, Call *call) { return run_larfg(context, call->arguments[0].integer, scalar((Real)call->arguments[1].scalar.re, (Real)call->arguments[1].scalar.im), call->arguments[2].pointer, view_of(call, 3), call->arguments[5].pointer); }
Index TYPED(bind_larf)(Context *context, Call *call) { return run_larf(context, call->arguments[1].integer, view_of(call, 4), scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), matrix_in(call, 7)); }
Index TYPED(bind_larft)(Context *context, Call *call) { return run_larft(context, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), view_of(call, 7), view_of(call, 8)); }
Index TYPED(bind_larfb)(Context *context, Call *call) { return run_larfb(context, call->arguments[1].integer, call->arguments[2].integer, call->arguments[3].integer, call->arguments[4].integer, matrix_in(call, 8), view_of(call, 10), matrix_in(call, 12)); }
Index TYPED(bind_lartg)(Context *context, Call *call) { return run_lartg(context, scalar((Real)call->arguments[0].scalar.re, (Real)call->arguments[0].scalar.im), scalar((Real)call->arguments[1].scalar.re, (Real)call->arguments[1].scalar.im), call->arguments[2].pointer, call->arguments[3].pointer, call->arguments[4].pointer); }
Index TYPED(bind_ge_norm)(Context *context, Call *call) { return run_matrix_norm(context, call->arguments[1].integer, matrix_in(call, 4), call->arguments[6].pointer); }
Index TYPED(bind_gb_norm)(Context *context, Call *call) { return run_matrix_norm(context, call->arguments[1].integer, view_of(call, 6), call->arguments[8].pointer); }
Index TYPED(bind_sy_norm)(Context *context, Call *call) { Triangle a; return run_triangle_norm(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 4, &a), call->arguments[6].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_sy_norm)(Context *context, Call *call) { Triangle a; return run_triangle_norm(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 4, &a), call->arguments[6].pointer); }
#endif
Index TYPED(bind_sp_norm)(Context *context, Call *call) { Triangle ap; return run_triangle_norm(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 4, &ap), call->arguments[5].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_sp_norm)(Context *context, Call *call) { Triangle ap; return run_triangle_norm(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 4, &ap), call->arguments[5].pointer); }
#endif
Index TYPED(bind_sb_norm)(Context *context, Call *call) { Triangle ab; return run_triangle_norm(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5, &ab), call->arguments[7].pointer); }
Index TYPED(bind_sf_norm)(Context *context, Call *call) { Triangle ar; return run_triangle_norm(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5, &ar), call->arguments[6].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_sb_norm)(Context *context, Call *call) { Triangle ab; return run_triangle_norm(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 5, &ab), call->arguments[7].pointer); }
#endif
Index TYPED(bind_tr_norm)(Context *context, Call *call) { return run_matrix_norm(context, call->arguments[1].integer, view_of(call, 6), call->arguments[8].pointer); }
Index TYPED(bind_tp_norm)(Context *context, Call *call) { Triangle ap; return run_triangle_norm(context, GENERAL, call->arguments[1].integer, triangle_in(call, 5, &ap), call->arguments[6].pointer); }
Index TYPED(bind_tb_norm)(Context *context, Call *call) { Triangle ab; return run_triangle_norm(context, GENERAL, call->arguments[1].integer, triangle_in(call, 6, &ab), call->arguments[8].pointer); }
Index TYPED(bind_hs_norm)(Context *context, Call *call) { return run_matrix_norm(context, call->arguments[1].integer, view_of(call, 3), call->arguments[5].pointer); }
Index TYPED(bind_gt_norm)(Context *context, Call *call) { return run_langt(context, call->arguments[0].integer, view_of(call, 2), view_of(call, 3), view_of(call, 4), call->arguments[5].pointer); }
Index TYPED(bind_st_norm)(Context *context, Call *call) { return run_lanht(context, call->arguments[0].integer, call->arguments[1].integer, call->arguments[2].pointer, view_of(call, 3), call->arguments[4].pointer); }
Index TYPED(bind_trttp)(Context *context, Call *call) { Triangle a; Triangle ap; return run_convert(context, triangle_in(call, 3, &a), triangle_in(call, 5, &ap)); }
Index TYPED(bind_tpttr)(Context *context, Call *call) { Triangle ap; Triangle a; return run_convert(context, triangle_in(call, 3, &ap), triangle_in(call, 4, &a)); }
Index TYPED(bind_trttf)(Context *context, Call *call) { Triangle a; Triangle ar; return run_convert(context, triangle_in(call, 4, &a), triangle_in(call, 6, &ar)); }
Index TYPED(bind_tfttr)(Context *context, Call *call) { Triangle ar; Triangle a; return run_convert(context, triangle_in(call, 4, &ar), triangle_in(call, 5, &a)); }
Index TYPED(bind_tpttf)(Context *context, Call *call) { Triangle ap; Triangle ar; return run_convert(context, triangle_in(call, 4, &ap), triangle_in(call, 5, &ar)); }
Index TYPED(bind_tfttp)(Context *context, Call *call) { Triangle ar; Triangle ap; return run_convert(context, triangle_in(call, 4, &ar), triangle_in(call, 5, &ap)); }
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_gen_real_mat_print)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), Nag_AboveForm, NULL, call->arguments[7].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[8].pointer); }
#endif
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_gen_real_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), Nag_AboveForm, call->arguments[7].pointer, call->arguments[8].pointer, call->arguments[9].integer, call->arguments[10].pointer, call->arguments[11].integer, call->arguments[12].pointer, call->arguments[13].integer, call->arguments[14].integer, call->arguments[15].pointer); }
#endif
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_pack_real_mat_print)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer == Nag_Upper ? Nag_UpperMatrix : Nag_LowerMatrix, call->arguments[2].integer, view_of(call, 4), Nag_AboveForm, NULL, call->arguments[5].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[6].pointer); }
#endif
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_pack_real_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer == Nag_Upper ? Nag_UpperMatrix : Nag_LowerMatrix, call->arguments[2].integer, view_of(call, 4), Nag_AboveForm, call->arguments[5].pointer, call->arguments[6].pointer, call->arguments[7].integer, call->arguments[8].pointer, call->arguments[9].integer, call->arguments[10].pointer, call->arguments[11].integer, call->arguments[12].integer, call->arguments[13].pointer); }
#endif
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_band_real_mat_print)(Context *context, Call *call) { return run_print(context, call->output, Nag_GeneralMatrix, Nag_NonUnitDiag, view_of(call, 5), Nag_AboveForm, NULL, call->arguments[7].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[8].pointer); }
#endif
#if !IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_band_real_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, Nag_GeneralMatrix, Nag_NonUnitDiag, view_of(call, 5), Nag_AboveForm, call->arguments[7].pointer, call->arguments[8].pointer, call->arguments[9].integer, call->arguments[10].pointer, call->arguments[11].integer, call->arguments[12].pointer, call->arguments[13].integer, call->arguments[14].integer, call->arguments[15].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_gen_complx_mat_print)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), Nag_AboveForm, NULL, call->arguments[7].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[8].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_gen_complx_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), call->arguments[7].integer, call->arguments[8].pointer, call->arguments[9].pointer, call->arguments[10].integer, call->arguments[11].pointer, call->arguments[12].integer, call->arguments[13].pointer, call->arguments[14].integer, call->arguments[15].integer, call->arguments[16].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_pack_complx_mat_print)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer == Nag_Upper ? Nag_UpperMatrix : Nag_LowerMatrix, call->arguments[2].integer, view_of(call, 4), Nag_AboveForm, NULL, call->arguments[5].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[6].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_pack_complx_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, call->arguments[1].integer == Nag_Upper ? Nag_UpperMatrix : Nag_LowerMatrix, call->arguments[2].integer, view_of(call, 4), call->arguments[5].integer, call->arguments[6].pointer, call->arguments[7].pointer, call->arguments[8].integer, call->arguments[9].pointer, call->arguments[10].integer, call->arguments[11].pointer, call->arguments[12].integer, call->arguments[13].integer, call->arguments[14].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_band_complx_mat_print)(Context *context, Call *call) { return run_print(context, call->output, Nag_GeneralMatrix, Nag_NonUnitDiag, view_of(call, 5), Nag_AboveForm, NULL, call->arguments[7].pointer, Nag_IntegerLabels, NULL, Nag_IntegerLabels, NULL, 0, 0, call->arguments[8].pointer); }
#endif
#if IS_COMPLEX && IS_DOUBLE
Index TYPED(bind_complex_band_complx_mat_print_comp)(Context *context, Call *call) { return run_print(context, call->output, Nag_GeneralMatrix, Nag_NonUnitDiag, view_of(call, 5), call->arguments[7].integer, call->arguments[8].pointer, call->arguments[9].pointer, call->arguments[10].integer, call->arguments[11].pointer, call->arguments[12].integer, call->arguments[13].pointer, call->arguments[14].integer, call->arguments[15].integer, call->arguments[16].pointer); }
#endif
Index TYPED(bind_getrf_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGETRF + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 6}, call->arguments[8].integer, true, take_getrf_batch); }
Index TYPED(bind_getrs_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGETRS + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 5, 7, 9, 10}, call->arguments[12].integer, true, take_getrs_batch); }
Index TYPED(bind_gesv_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGESV + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 6, 8, 9}, call->arguments[11].integer, true, take_gesv_batch); }
Index TYPED(bind_getri_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGETRI + call->routine->precision, (const int[]){0, 1, 2, 3, 5}, call->arguments[7].integer, true, take_getri_batch); }
Index TYPED(bind_potrf_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SPOTRF + call->routine->precision, (const int[]){0, 1, 2, 3, 4}, call->arguments[6].integer, true, take_potrf_batch); }
Index TYPED(bind_potrs_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SPOTRS + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 5, 7, 8}, call->arguments[10].integer, true, take_potrs_batch); }
Index TYPED(bind_posv_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SPOSV + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 5, 7, 8}, call->arguments[10].integer, true, take_posv_batch); }
Index TYPED(bind_gels_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGELS + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 5, 6, 8, 9}, call->arguments[11].integer, true, NULL); }
Index TYPED(bind_gemm_batch)(Context *context, Call *call) { return run_batch(context, call, cholla_routines + ROUTINE_SGEMM + call->routine->precision, (const int[]){0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 14, 15}, call->arguments[17].integer, false, take_gemm_batch); }
Index TYPED(bind_ma64_factor)(Context *context, Call *call) { return run_ma64_factor(context, call->arguments[0].integer, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 4), call->arguments[6].integer, (Real)call->arguments[7].real, call->arguments[8].real, call->arguments[9].integer, (Real)call->arguments[10].real, (Real)call->arguments[11].real, call->indices[12], view_of(call, 13), view_of(call, 14), call->arguments[15].integer, call->arguments[16].integer, call->arguments[17].integer, call->live_threads, call->stays_alone, &call->integers[18], call->arguments[19].pointer, &call->integers[20], call->arguments[21].pointer, &call->integers[22], &call->integers[23], &call->integers[24], &call->integers[25], &call->integers[26], call->arguments[27].pointer, call->arguments[28].pointer); }
Index TYPED(bind_ma64_solveL1)(Context *context, Call *call) { return run_ma64_solve(context, true, false, false, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 3), view_of(call, 4), (View){0}, call->arguments[6].integer); }
Index TYPED(bind_ma64_solveD1)(Context *context, Call *call) { return run_ma64_solve(context, false, true, false, call->arguments[1].integer, 1, view_of(call, 2), (View){0}, view_of(call, 3), call->arguments[4].integer); }
Index TYPED(bind_ma64_solveDLT1)(Context *context, Call *call) { return run_ma64_solve(context, false, true, true, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 3), view_of(call, 4), view_of(call, 6), call->arguments[7].integer); }
Index TYPED(bind_ma64_solveLT1)(Context *context, Call *call) { return run_ma64_solve(context, false, false, true, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 3), view_of(call, 4), (View){0}, call->arguments[6].integer); }
Index TYPED(bind_ma64_solveL2)(Context *context, Call *call) { return run_ma64_solve(context, true, false, false, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 4), view_of(call, 6), (View){0}, call->arguments[8].integer); }
Index TYPED(bind_ma64_solveD2)(Context *context, Call *call) { return run_ma64_solve(context, false, true, false, call->arguments[1].integer, 1, matrix_in(call, 3), (View){0}, view_of(call, 5), call->arguments[6].integer); }
Index TYPED(bind_ma64_solveDLT2)(Context *context, Call *call) { return run_ma64_solve(context, false, true, true, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 4), view_of(call, 6), view_of(call, 8), call->arguments[9].integer); }
Index TYPED(bind_ma64_solveLT2)(Context *context, Call *call) { return run_ma64_solve(context, false, false, true, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 4), view_of(call, 6), (View){0}, call->arguments[8].integer); }
Index TYPED(bind_ge_spreads)(Context *context, Call *call) { return run_spreads(context, matrix_in(call, 3), &call->integers[5], &call->integers[6]); }
Index TYPED(bind_ge_units)(Context *context, Call *call) { return run_units(context, matrix_in(call, 3), call->arguments[5].pointer, call->arguments[6].pointer); }
Index TYPED(bind_ge_mean_units)(Context *context, Call *call) { return run_mean_units(context, matrix_in(call, 3), call->arguments[5].pointer, call->arguments[6].pointer); }
Index TYPED(bind_sy_spreads)(Context *context, Call *call) { Triangle a; return run_symmetric_spreads(context, triangle_in(call, 3, &a), &call->integers[5], &call->integers[6]); }
Index TYPED(bind_sy_units)(Context *context, Call *call) { Triangle a; return run_symmetric_units(context, triangle_in(call, 3, &a), call->arguments[5].pointer, call->arguments[6].pointer); }
Index TYPED(bind_sp_spreads)(Context *context, Call *call) { Triangle ap; return run_symmetric_spreads(context, triangle_in(call, 3, &ap), &call->integers[4], &call->integers[5]); }
Index TYPED(bind_sp_units)(Context *context, Call *call) { Triangle ap; return run_symmetric_units(context, triangle_in(call, 3, &ap), call->arguments[4].pointer, call->arguments[5].pointer); }
Index TYPED(bind_ge_refine)(Context *context, Call *call) { return run_gerfs(context, call->arguments[1].integer, matrix_in(call, 4), matrix_in(call, 6), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), NULL, call->arguments[13].pointer); }
Index TYPED(bind_gb_refine)(Context *context, Call *call) { return run_gerfs(context, call->arguments[1].integer, view_of(call, 6), view_of(call, 8), call->indices[10], matrix_in(call, 11), matrix_in(call, 13), NULL, call->arguments[15].pointer); }
Index TYPED(bind_sy_refine)(Context *context, Call *call) { Triangle a; Triangle af; return run_syrfs(context, SYMMETRIC, triangle_in(call, 4, &a), triangle_in(call, 6, &af), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), NULL, call->arguments[13].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_he_refine)(Context *context, Call *call) { Triangle a; Triangle af; return run_syrfs(context, HERMITIAN, triangle_in(call, 4, &a), triangle_in(call, 6, &af), call->indices[8], matrix_in(call, 9), matrix_in(call, 11), NULL, call->arguments[13].pointer); }
#endif
Index TYPED(bind_sp_refine)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_syrfs(context, SYMMETRIC, triangle_in(call, 4, &ap), triangle_in(call, 5, &afp), call->indices[6], matrix_in(call, 7), matrix_in(call, 9), NULL, call->arguments[11].pointer); }
#if IS_COMPLEX
Index TYPED(bind_complex_hp_refine)(Context *context, Call *call) { Triangle ap; Triangle afp; return run_syrfs(context, HERMITIAN, triangle_in(call, 4, &ap), triangle_in(call, 5, &afp), call->indices[6], matrix_in(call, 7), matrix_in(call, 9), NULL, call->arguments[11].pointer); }
#endif
Index TYPED(bind_ge_at_once)(Context *context, Call *call) { return run_at_once(context, GENERAL, false, matrix_in(call, 3), (Real)call->arguments[5].real, call->arguments[6].integer, call->arguments[7].integer, matrix_in(call, 8), call->arguments[10].pointer); }
Index TYPED(bind_tr_at_once)(Context *context, Call *call) { return run_at_once(context, GENERAL, false, view_of(call, 4), (Real)call->arguments[6].real, call->arguments[7].integer, call->arguments[8].integer, matrix_in(call, 9), call->arguments[11].pointer); }
Index TYPED(bind_sy_at_once)(Context *context, Call *call) { return run_at_once(context, SYMMETRIC, false, view_of(call, 4), (Real)call->arguments[6].real, call->arguments[7].integer, call->arguments[8].integer, matrix_in(call, 9), call->arguments[11].pointer); }
Index TYPED(bind_he_at_once)(Context *context, Call *call) { return run_at_once(context, HERMITIAN, false, view_of(call, 4), (Real)call->arguments[6].real, call->arguments[7].integer, call->arguments[8].integer, matrix_in(call, 9), call->arguments[11].pointer); }
Index TYPED(bind_po_at_once)(Context *context, Call *call) { return run_at_once(context, HERMITIAN, true, view_of(call, 4), (Real)call->arguments[6].real, call->arguments[7].integer, call->arguments[8].integer, matrix_in(call, 9), call->arguments[11].pointer); }
Index TYPED(bind_po_factor_trs)(Context *context, Call *call) { Triangle a; return run_factor_trs(context, call->arguments[3].integer, triangle_in(call, 5, &a), matrix_in(call, 7)); }
Index TYPED(bind_po_factor_update)(Context *context, Call *call) { Triangle a; return run_factor_update(context, call->arguments[3].integer, triangle_in(call, 4, &a), view_of(call, 6)); }
Index TYPED(bind_po_factor_con)(Context *context, Call *call) { Triangle a; return run_factor_con(context, triangle_in(call, 3, &a), call->arguments[5].integer, call->arguments[6].pointer); }
Index TYPED(bind_pp_factor_trs)(Context *context, Call *call) { Triangle ap; return run_factor_trs(context, call->arguments[3].integer, triangle_in(call, 5, &ap), matrix_in(call, 6)); }
Index TYPED(bind_pp_factor_update)(Context *context, Call *call) { Triangle ap; return run_factor_update(context, call->arguments[3].integer, triangle_in(call, 4, &ap), view_of(call, 5)); }
Index TYPED(bind_pp_factor_con)(Context *context, Call *call) { Triangle ap; return run_factor_con(context, triangle_in(call, 3, &ap), call->arguments[4].integer, call->arguments[5].pointer); }
Index TYPED(bind_pb_factor_trs)(Context *context, Call *call) { Triangle ab; return run_factor_trs(context, call->arguments[4].integer, triangle_in(call, 6, &ab), matrix_in(call, 8)); }
Index TYPED(bind_pb_factor_update)(Context *context, Call *call) { Triangle ab; return run_factor_update(context, call->arguments[4].integer, triangle_in(call, 5, &ab), view_of(call, 7)); }
Index TYPED(bind_pb_factor_con)(Context *context, Call *call) { Triangle ab; return run_factor_con(context, triangle_in(call, 4, &ab), call->arguments[6].integer, call->arguments[7].pointer); }
Index TYPED(bind_pf_factor_trs)(Context *context, Call *call) { Triangle ar; return run_factor_trs(context, call->arguments[4].integer, triangle_in(call, 6, &ar), matrix_in(call, 7)); }
Index TYPED(bind_pf_factor_update)(Context *context, Call *call) { Triangle ar; return run_factor_update(context, call->arguments[4].integer, triangle_in(call, 5, &ar), view_of(call, 6)); }
Index TYPED(bind_pf_factor_con)(Context *context, Call *call) { Triangle ar; return run_factor_con(context, triangle_in(call, 4, &ar), call->arguments[5].integer, call->arguments[6].pointer); }
Index TYPED(bind_pfcon)(Context *context, Call *call) { Triangle ar; return run_pocon(context, triangle_in(call, 4, &ar), (Real)call->arguments[5].real, call->arguments[6].pointer); }
Index TYPED(bind_asymmetry)(Context *context, Call *call) { return run_asymmetry(context, call->arguments[1].integer, matrix_in(call, 3), call->arguments[5].pointer); }
Index TYPED(bind_gbmm)(Context *context, Call *call) { return run_gemm(context, Nag_NoTrans, Nag_NoTrans, 1, view_of(call, 6), matrix_in(call, 8), 0, matrix_in(call, 10)); }
Index TYPED(bind_replayed_con)(Context *context, Call *call) { return run_replayed_con(context, matrix_in(call, 3), (Real)call->arguments[5].real, &call->integers[6], call->arguments[7].pointer); }
Index TYPED(bind_triangle_root)(Context *context, Call *call) { return run_triangle_root(context, view_of(call, 2)); }
Index TYPED(bind_reveal)(Context *context, Call *call) { return run_reveal(context, matrix_in(call, 3), call->arguments[5].pointer, (Real)call->arguments[6].real, call->indices[7], call->indices[8], view_of(call, 9), &call->integers[10]); }
Index TYPED(bind_graded_factor)(Context *context, Call *call) { return run_graded_factor(context, matrix_in(call, 4), matrix_in(call, 6)); }
Index TYPED(bind_absorb_rows)(Context *context, Call *call) { Triangle rp; return run_absorb(context, triangle_in(call, 3, &rp), matrix_in(call, 5)); }
Index TYPED(bind_absorb_triangle)(Context *context, Call *call) { Triangle rp; return run_absorb(context, triangle_in(call, 3, &rp), view_of(call, 4)); }
Index TYPED(bind_tpmm)(Context *context, Call *call) { Triangle ap; return run_trmm(context, Nag_LeftSide, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), triangle_in(call, 7, &ap), matrix_in(call, 8)); }
Index TYPED(bind_tree_factor)(Context *context, Call *call) { return run_tree_factor(context, call->arguments[1].integer, call->arguments[5].integer, matrix_in(call, 6), matrix_in(call, 8)); }
Index TYPED(bind_tree_multiply)(Context *context, Call *call) { return run_tree_multiply(context, call->arguments[1].integer, call->arguments[5].integer, matrix_in(call, 6), matrix_in(call, 8), call->arguments[10].integer, matrix_in(call, 12)); }
Index TYPED(bind_former_gesvd)(Context *context, Call *call) { return run_former_gesvd(context, call->arguments[1].integer, call->arguments[2].integer, matrix_in(call, 5), call->arguments[7].pointer, matrix_in(call, 8), matrix_in(call, 10)); }
