// HSL_MA64 as routines that a Call can carry. Its structures become plain lists of arguments, and
// its flag is the call's code.
#pragma once

#include "abi/call.h"
#include "cholla/ma64_flags.h"

// Positions in the factorization's arguments. The results come last.
enum {
  FACTOR_N,
  FACTOR_P,
  FACTOR_NB,
  FACTOR_NBI,
  FACTOR_A,
  FACTOR_LA,
  FACTOR_P_THRESH,
  FACTOR_SMALL,
  FACTOR_STATIC,
  FACTOR_TWOS,
  FACTOR_U,
  FACTOR_UMIN,
  FACTOR_PERM,
  FACTOR_D,
  FACTOR_BUF,
  FACTOR_MATRIX_TYPE,
  FACTOR_S,
  FACTOR_N_THREADS,
  FACTOR_Q,
  FACTOR_DETLOG,
  FACTOR_DETSIGN,
  FACTOR_DETARG,
  FACTOR_NUM_NEG,
  FACTOR_NUM_NOTHRESH,
  FACTOR_NUM_PERTURBED,
  FACTOR_NUM_ZERO,
  FACTOR_NUM_2X2,
  FACTOR_USMALL,
  FACTOR_FINAL_U,
  FACTOR_COUNT
};

// All eight solves take these. Each ignores what its stages do not need.
enum {
  SOLVE_STAGES,
  SOLVE_N,
  SOLVE_Q,
  SOLVE_NB,
  SOLVE_NRHS,
  SOLVE_B,
  SOLVE_LDB,
  SOLVE_A,
  SOLVE_LL,
  SOLVE_D,
  SOLVE_MATRIX_TYPE,
  SOLVE_COUNT
};

enum { STAGE_L = 1, STAGE_D = 2, STAGE_LT = 4 };

// The factorization in each precision, then each solve in each precision, then a null name.
extern const Routine ma64_routines[];

Binding cholla_s_bind_ma64_factor, cholla_d_bind_ma64_factor, cholla_c_bind_ma64_factor,
    cholla_z_bind_ma64_factor;
Binding cholla_s_bind_ma64_solve, cholla_d_bind_ma64_solve, cholla_c_bind_ma64_solve,
    cholla_z_bind_ma64_solve;

// The number of elements in the first q columns of a triangle of order n, or INT64_MAX.
Index trapezoid_size(Index n, Index q);
