/** NAG's enumerations and error codes. Programs are compiled with these numbers: never change one. */

/** Each member's name takes the prefix `Nag_`. Values are unique across the types. */
export const enums = {
  Nag_OrderType: { RowMajor: 101, ColMajor: 102 },
  Nag_TransType: { NoTrans: 111, Trans: 112, ConjTrans: 113 },
  Nag_UploType: { Upper: 121, Lower: 122 },
  Nag_DiagType: { NonRefDiag: 130, NonUnitDiag: 131, UnitDiag: 132 },
  Nag_SideType: { LeftSide: 141, RightSide: 142, BothSides: 143 },
  Nag_NormType: {
    OneNorm: 171,
    RealOneNorm: 172,
    TwoNorm: 173,
    FrobeniusNorm: 174,
    InfNorm: 175,
    RealInfNorm: 176,
    MaxNorm: 177,
    RealMaxNorm: 178,
    AvTwoNorm: 179,
  },
  Nag_FactoredFormType: { Factored: 2010, NotFactored: 2011, EquilibrateAndFactor: 2012 },
  Nag_RFP_Store: { RFP_Normal: 2700, RFP_Trans: 2701, RFP_ConjTrans: 2702 },
} as const;

export type EnumType = keyof typeof enums;

/** Numbers under 9000 are NAG's own. NAG does not publish the others, so we chose them. */
export const errorCodes = {
  NE_NOERROR: [0, "Success."],
  NE_BAD_PARAM: [70, "An argument has an illegal value."],
  NE_SINGULAR: [366, "The matrix is exactly singular."],
  NE_INT: [9001, "A constraint on one integer does not hold."],
  NE_INT_2: [9002, "A constraint on two integers does not hold."],
  NE_INT_3: [9003, "A constraint on three integers does not hold."],
  NE_ENUM_INT: [9011, "A constraint on an option and one integer does not hold."],
  NE_ENUM_INT_2: [9012, "A constraint on an option and two integers does not hold."],
  NE_ENUM_INT_3: [9013, "A constraint on an option and three integers does not hold."],
  NE_REAL: [9021, "A constraint on a real number does not hold."],
  NE_ALLOC_FAIL: [9031, "Memory ran out. The arrays are unchanged."],
  NE_INTERNAL_ERROR: [9032, "Never returned. Defined for programs that test for it."],
  NE_NO_LICENCE: [9033, "Never returned. Defined for programs that test for it."],
  NE_MAT_NOT_POS_DEF: [9041, "The matrix is not positive definite."],
  NE_SINGULAR_WP: [9042, "A warning: the matrix is singular to working precision."],
} as const;

export type ErrorCode = keyof typeof errorCodes;
