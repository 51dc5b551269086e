! The factorization's name is generic, so that a program can use several precisions at once.

public :: ma64_control, ma64_info, ma64_factor

procedure(factorization), bind(c, name='ma64_factor_' // letter) :: c_factor

interface ma64_factor
  procedure factor
end interface
