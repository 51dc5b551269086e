#pragma once

// Takes effect if and when the system's LAPACK is loaded.
void replace_xerbla();
