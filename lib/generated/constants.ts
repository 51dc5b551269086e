/* Generated from tools/table by `npm run generate`. Do not edit. */
export enum Nag_OrderType { Nag_RowMajor = 101, Nag_ColMajor = 102 }
export const Nag_RowMajor = Nag_OrderType.Nag_RowMajor;
export const Nag_ColMajor = Nag_OrderType.Nag_ColMajor;

export enum Nag_TransType { Nag_NoTrans = 111, Nag_Trans = 112, Nag_ConjTrans = 113 }
export const Nag_NoTrans = Nag_TransType.Nag_NoTrans;
export const Nag_Trans = Nag_TransType.Nag_Trans;
export const Nag_ConjTrans = Nag_TransType.Nag_ConjTrans;

export enum Nag_UploType { Nag_Upper = 121, Nag_Lower = 122 }
export const Nag_Upper = Nag_UploType.Nag_Upper;
export const Nag_Lower = Nag_UploType.Nag_Lower;

export enum Nag_DiagType { Nag_NonRefDiag = 130, Nag_NonUnitDiag = 131, Nag_UnitDiag = 132 }
export const Nag_NonRefDiag = Nag_DiagType.Nag_NonRefDiag;
export const Nag_NonUnitDiag = Nag_DiagType.Nag_NonUnitDiag;
export const Nag_UnitDiag = Nag_DiagType.Nag_UnitDiag;

export enum Nag_SideType { Nag_LeftSide = 141, Nag_RightSide = 142, Nag_BothSides = 143 }
export const Nag_LeftSide = Nag_SideType.Nag_LeftSide;
export const Nag_RightSide = Nag_SideType.Nag_RightSide;
export const Nag_BothSides = Nag_SideType.Nag_BothSides;

export enum Nag_NormType { Nag_OneNorm = 171, Nag_RealOneNorm = 172, Nag_TwoNorm = 173, Nag_FrobeniusNorm = 174, Nag_InfNorm = 175, Nag_RealInfNorm = 176, Nag_MaxNorm = 177, Nag_RealMaxNorm = 178, Nag_AvTwoNorm = 179 }
export const Nag_OneNorm = Nag_NormType.Nag_OneNorm;
export const Nag_RealOneNorm = Nag_NormType.Nag_RealOneNorm;
export const Nag_TwoNorm = Nag_NormType.Nag_TwoNorm;
export const Nag_FrobeniusNorm = Nag_NormType.Nag_FrobeniusNorm;
export const Nag_InfNorm = Nag_NormType.Nag_InfNorm;
export const Nag_RealInfNorm = Nag_NormType.Nag_RealInfNorm;
export const Nag_MaxNorm = Nag_NormType.Nag_MaxNorm;
export const Nag_RealMaxNorm = Nag_NormType.Nag_RealMaxNorm;
export const Nag_AvTwoNorm = Nag_NormType.Nag_AvTwoNorm;

export enum Nag_FactoredFormType { Nag_Factored = 2010, Nag_NotFactored = 2011, Nag_EquilibrateAndFactor = 2012 }
export const Nag_Factored = Nag_FactoredFormType.Nag_Factored;
export const Nag_NotFactored = Nag_FactoredFormType.Nag_NotFactored;
export const Nag_EquilibrateAndFactor = Nag_FactoredFormType.Nag_EquilibrateAndFactor;

export enum Nag_RFP_Store { Nag_RFP_Normal = 2700, Nag_RFP_Trans = 2701, Nag_RFP_ConjTrans = 2702 }
export const Nag_RFP_Normal = Nag_RFP_Store.Nag_RFP_Normal;
export const Nag_RFP_Trans = Nag_RFP_Store.Nag_RFP_Trans;
export const Nag_RFP_ConjTrans = Nag_RFP_Store.Nag_RFP_ConjTrans;

/** Success. */
export const NE_NOERROR = 0;
/** An argument has an illegal value. */
export const NE_BAD_PARAM = 70;
/** The matrix is exactly singular. */
export const NE_SINGULAR = 366;
/** A constraint on one integer does not hold. */
export const NE_INT = 9001;
/** A constraint on two integers does not hold. */
export const NE_INT_2 = 9002;
/** A constraint on three integers does not hold. */
export const NE_INT_3 = 9003;
/** A constraint on an option and one integer does not hold. */
export const NE_ENUM_INT = 9011;
/** A constraint on an option and two integers does not hold. */
export const NE_ENUM_INT_2 = 9012;
/** A constraint on an option and three integers does not hold. */
export const NE_ENUM_INT_3 = 9013;
/** A constraint on a real number does not hold. */
export const NE_REAL = 9021;
/** Memory ran out. The arrays are unchanged. */
export const NE_ALLOC_FAIL = 9031;
/** Never returned. Defined for programs that test for it. */
export const NE_INTERNAL_ERROR = 9032;
/** Never returned. Defined for programs that test for it. */
export const NE_NO_LICENCE = 9033;
/** The matrix is not positive definite. */
export const NE_MAT_NOT_POS_DEF = 9041;
/** A warning: the matrix is singular to working precision. */
export const NE_SINGULAR_WP = 9042;
