! Solves A x = b and estimates the condition of A, as a Fortran LAPACK program does.
program solve
  implicit none
  double precision :: a(3, 3), b(3), work(12), norm, rcond
  integer :: ipiv(3), iwork(3), info
  a = reshape([1, 3, 0, 2, 1, 1, 0, 1, 2], [3, 3])
  b = [-1, 4, 3]
  norm = maxval(sum(abs(a), 1))
  call dgetrf(3, 3, a, 3, ipiv, info)
  if (info /= 0) error stop 'A is singular'
  call dgetrs('N', 3, 1, a, 3, ipiv, b, 3, info)
  call dgecon('1', 3, a, 3, norm, rcond, work, iwork, info)
  print '(a, 3f8.4, /, a, f7.4)', 'x', b, 'rcond', rcond
end program solve
