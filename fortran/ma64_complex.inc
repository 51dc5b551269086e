! The body of the two complex MA64 modules, whose procedures also take matrix_type.

type, bind(c) :: ma64_info
  real(wp) :: detlog = 0
  integer(c_int) :: detsign = 0
  complex(wp) :: detarg = 1
  integer(c_int) :: flag = 0
  integer(c_int) :: num_neg = 0, num_nothresh = 0, num_perturbed = 0, num_zero = 0, num_2x2 = 0
  real(wp) :: usmall = 0, u = 0
end type ma64_info

include 'generated/ma64_control.inc'
include 'generated/ma64_complex_solves.inc'

abstract interface
  subroutine factorization(n, p, nb, nbi, a, la, cntl, q, ll, perm, d, buf, info, matrix_type, &
                           s, n_threads) bind(c)
    import
    integer(c_int), value :: n, p, nb, nbi, matrix_type, s
    integer(c_int64_t), value :: la
    complex(wp), intent(inout) :: a(la)
    type(c_control), intent(in) :: cntl
    integer(c_int), intent(out) :: q
    integer(c_int64_t), intent(out) :: ll
    integer(c_int), intent(inout) :: perm(p)
    complex(wp), intent(out) :: d(*), buf(*)
    type(ma64_info), intent(out) :: info
    type(c_ptr), value :: n_threads
  end subroutine factorization
end interface

include 'ma64_generics.inc'

contains

subroutine factor(n, p, nb, nbi, a, la, cntl, q, ll, perm, d, buf, info, matrix_type, s, n_threads)
  integer, intent(in) :: n, p, nb, nbi, matrix_type
  integer(c_int64_t), intent(in) :: la
  complex(wp), intent(inout) :: a(la)
  type(ma64_control), intent(in) :: cntl
  integer, intent(out) :: q
  integer(c_int64_t), intent(out) :: ll
  integer, intent(inout) :: perm(p)
  complex(wp), intent(out) :: d(2 * p), buf(*)
  type(ma64_info), intent(inout) :: info
  integer, intent(in), optional :: s
  integer, intent(inout), optional, target :: n_threads

  call c_factor(n, p, nb, nbi, a, la, c_control_of(cntl), q, ll, perm, d, buf, info, matrix_type, &
                value_or_zero(s), address_or_null(n_threads))
end subroutine factor

include 'ma64_conversions.inc'
