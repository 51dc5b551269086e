/* Generated from tools/table by `npm run generate`. Do not edit. */
#include "abi/generated/routines.h"
#include "routines/generated/prototypes.h"

Index TYPED(bind_pftrf)(Context *context, const Call *call) { return run_potrf(context, triangle_in(call, 4)); }
Index TYPED(bind_pftrs)(Context *context, const Call *call) { return run_potrs(context, triangle_in(call, 5), view_of(call, 6)); }
Index TYPED(bind_pftri)(Context *context, const Call *call) { return run_potri(context, triangle_in(call, 4)); }
Index TYPED(bind_sptrf)(Context *context, const Call *call) { return run_sytrf(context, SYMMETRIC, triangle_in(call, 3), call->pivots); }
Index TYPED(bind_sptrs)(Context *context, const Call *call) { return run_sytrs(context, SYMMETRIC, triangle_in(call, 4), call->pivots, view_of(call, 6)); }
Index TYPED(bind_spsv)(Context *context, const Call *call) { return run_sysv(context, SYMMETRIC, triangle_in(call, 4), call->pivots, view_of(call, 6)); }
Index TYPED(bind_spcon)(Context *context, const Call *call) { return run_sycon(context, SYMMETRIC, triangle_in(call, 3), call->pivots, (Real)call->arguments[5].real, call->arguments[6].pointer); }
Index TYPED(bind_sprfs)(Context *context, const Call *call) { return run_syrfs(context, SYMMETRIC, triangle_in(call, 4), triangle_in(call, 5), call->pivots, view_of(call, 7), view_of(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
Index TYPED(bind_spsvx)(Context *context, const Call *call) { return run_sysvx(context, SYMMETRIC, call->arguments[1].integer, triangle_in(call, 5), triangle_in(call, 6), call->pivots, view_of(call, 8), view_of(call, 10), call->arguments[12].pointer, call->arguments[13].pointer, call->arguments[14].pointer); }
#if IS_COMPLEX
Index TYPED(bind_hptrf)(Context *context, const Call *call) { return run_sytrf(context, HERMITIAN, triangle_in(call, 3), call->pivots); }
#endif
#if IS_COMPLEX
Index TYPED(bind_hptrs)(Context *context, const Call *call) { return run_sytrs(context, HERMITIAN, triangle_in(call, 4), call->pivots, view_of(call, 6)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_hpsv)(Context *context, const Call *call) { return run_sysv(context, HERMITIAN, triangle_in(call, 4), call->pivots, view_of(call, 6)); }
#endif
#if IS_COMPLEX
Index TYPED(bind_hpcon)(Context *context, const Call *call) { return run_sycon(context, HERMITIAN, triangle_in(call, 3), call->pivots, (Real)call->arguments[5].real, call->arguments[6].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_hprfs)(Context *context, const Call *call) { return run_syrfs(context, HERMITIAN, triangle_in(call, 4), triangle_in(call, 5), call->pivots, view_of(call, 7), view_of(call, 9), call->arguments[11].pointer, call->arguments[12].pointer); }
#endif
#if IS_COMPLEX
Index TYPED(bind_hpsvx)(Context *context, const Call *call) { return run_sysvx(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5), triangle_in(call, 6), call->pivots, view_of(call, 8), view_of(call, 10), call->arguments[12].pointer, call->arguments[13].pointer, call->arguments[14].pointer); }
#endif
Index TYPED(bind_trtrs)(Context *context, const Call *call) { return run_trtrs(context, call->arguments[2].integer, triangle_in(call, 6), view_of(call, 8)); }
Index TYPED(bind_tftri)(Context *context, const Call *call) { return run_trtri(context, triangle_in(call, 5)); }
Index TYPED(bind_geqrt)(Context *context, const Call *call) { return run_geqrt(context, view_of(call, 4), view_of(call, 6)); }
Index TYPED(bind_gemqrt)(Context *context, const Call *call) { return run_gemqrt(context, call->arguments[1].integer, call->arguments[2].integer, view_of(call, 7), view_of(call, 9), view_of(call, 11)); }
Index TYPED(bind_gemm)(Context *context, const Call *call) { return run_gemm(context, call->arguments[1].integer, call->arguments[2].integer, scalar((Real)call->arguments[6].scalar.re, (Real)call->arguments[6].scalar.im), view_of(call, 7), view_of(call, 9), scalar((Real)call->arguments[11].scalar.re, (Real)call->arguments[11].scalar.im), view_of(call, 12)); }
Index TYPED(bind_trmm)(Context *context, const Call *call) { return run_trmm(context, call->arguments[1].integer, call->arguments[3].integer, scalar((Real)call->arguments[7].scalar.re, (Real)call->arguments[7].scalar.im), triangle_in(call, 8), view_of(call, 10)); }
Index TYPED(bind_trsm)(Context *context, const Call *call) { return run_trsm(context, call->arguments[1].integer, call->arguments[3].integer, scalar((Real)call->arguments[7].scalar.re, (Real)call->arguments[7].scalar.im), triangle_in(call, 8), view_of(call, 10)); }
Index TYPED(bind_tfsm)(Context *context, const Call *call) { return run_trsm(context, call->arguments[2].integer, call->arguments[4].integer, scalar((Real)call->arguments[8].scalar.re, (Real)call->arguments[8].scalar.im), triangle_in(call, 9), view_of(call, 10)); }
Index TYPED(bind_syrk)(Context *context, const Call *call) { return run_herk(context, call->arguments[2].integer, (Real)call->arguments[5].real, view_of(call, 6), (Real)call->arguments[8].real, triangle_in(call, 9)); }
Index TYPED(bind_sfrk)(Context *context, const Call *call) { return run_herk(context, call->arguments[3].integer, (Real)call->arguments[6].real, view_of(call, 7), (Real)call->arguments[9].real, triangle_in(call, 10)); }
Index TYPED(bind_sf_norm)(Context *context, const Call *call) { return run_triangle_norm(context, HERMITIAN, call->arguments[1].integer, triangle_in(call, 5), call->arguments[6].pointer); }
Index TYPED(bind_trttp)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 3), triangle_in(call, 5)); }
Index TYPED(bind_tpttr)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 3), triangle_in(call, 4)); }
Index TYPED(bind_trttf)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 4), triangle_in(call, 6)); }
Index TYPED(bind_tfttr)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 4), triangle_in(call, 5)); }
Index TYPED(bind_tpttf)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 4), triangle_in(call, 5)); }
Index TYPED(bind_tfttp)(Context *context, const Call *call) { return run_convert(context, triangle_in(call, 4), triangle_in(call, 5)); }
