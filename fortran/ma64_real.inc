! The body of the two real MA64 modules. The complex ones have other argument lists.

type :: ma64_info
  real(wp) :: detlog = 0
  integer :: detsign = 0
  integer :: flag = 0
  integer :: num_neg = 0, num_nothresh = 0, num_perturbed = 0, num_zero = 0, num_2x2 = 0
  real(wp) :: usmall = 0, u = 0
end type ma64_info

! C has a detarg in every precision.
type, bind(c) :: c_info
  real(wp) :: detlog
  integer(c_int) :: detsign
  real(wp) :: detarg
  integer(c_int) :: flag, num_neg, num_nothresh, num_perturbed, num_zero, num_2x2
  real(wp) :: usmall, u
end type c_info

include 'generated/ma64_control.inc'
include 'generated/ma64_real_solves.inc'

abstract interface
  subroutine factorization(n, p, nb, nbi, a, la, cntl, q, ll, perm, d, buf, info, &
                           s, n_threads) bind(c)
    import
    integer(c_int), value :: n, p, nb, nbi, s
    integer(c_int64_t), value :: la
    real(wp), intent(inout) :: a(la)
    type(c_control), intent(in) :: cntl
    integer(c_int), intent(out) :: q
    integer(c_int64_t), intent(out) :: ll
    integer(c_int), intent(inout) :: perm(p)
    real(wp), intent(out) :: d(*), buf(*)
    type(c_info), intent(out) :: info
    type(c_ptr), value :: n_threads
  end subroutine factorization
end interface

include 'ma64_generics.inc'

contains

subroutine factor(n, p, nb, nbi, a, la, cntl, q, ll, perm, d, buf, info, s, n_threads)
  integer, intent(in) :: n, p, nb, nbi
  integer(c_int64_t), intent(in) :: la
  real(wp), intent(inout) :: a(la)
  type(ma64_control), intent(in) :: cntl
  integer, intent(out) :: q
  integer(c_int64_t), intent(out) :: ll
  integer, intent(inout) :: perm(p)
  real(wp), intent(out) :: d(2 * p), buf(*)
  type(ma64_info), intent(inout) :: info
  integer, intent(in), optional :: s
  integer, intent(inout), optional, target :: n_threads
  type(c_info) :: c

  call c_factor(n, p, nb, nbi, a, la, c_control_of(cntl), q, ll, perm, d, buf, c, &
                value_or_zero(s), address_or_null(n_threads))
  info = ma64_info(c%detlog, c%detsign, c%flag, c%num_neg, c%num_nothresh, c%num_perturbed, &
                   c%num_zero, c%num_2x2, c%usmall, c%u)
end subroutine factor

include 'ma64_conversions.inc'
