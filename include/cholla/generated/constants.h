/* Generated from tools/table by `npm run generate`. Do not edit. */
#pragma once

typedef enum { Nag_RowMajor = 101, Nag_ColMajor = 102 } Nag_OrderType;
typedef enum { Nag_NoTrans = 111, Nag_Trans = 112, Nag_ConjTrans = 113 } Nag_TransType;
typedef enum { Nag_Upper = 121, Nag_Lower = 122 } Nag_UploType;
typedef enum { Nag_NonRefDiag = 130, Nag_NonUnitDiag = 131, Nag_UnitDiag = 132 } Nag_DiagType;
typedef enum { Nag_LeftSide = 141, Nag_RightSide = 142, Nag_BothSides = 143 } Nag_SideType;
typedef enum { Nag_OneNorm = 171, Nag_RealOneNorm = 172, Nag_TwoNorm = 173, Nag_FrobeniusNorm = 174, Nag_InfNorm = 175, Nag_RealInfNorm = 176, Nag_MaxNorm = 177, Nag_RealMaxNorm = 178, Nag_AvTwoNorm = 179 } Nag_NormType;
typedef enum { Nag_Factored = 2010, Nag_NotFactored = 2011, Nag_EquilibrateAndFactor = 2012 } Nag_FactoredFormType;
typedef enum { Nag_RFP_Normal = 2700, Nag_RFP_Trans = 2701, Nag_RFP_ConjTrans = 2702 } Nag_RFP_Store;

#define NE_NOERROR 0 /* Success. */
#define NE_BAD_PARAM 70 /* An argument has an illegal value. */
#define NE_SINGULAR 366 /* The matrix is exactly singular. */
#define NE_INT 9001 /* A constraint on one integer does not hold. */
#define NE_INT_2 9002 /* A constraint on two integers does not hold. */
#define NE_INT_3 9003 /* A constraint on three integers does not hold. */
#define NE_ENUM_INT 9011 /* A constraint on an option and one integer does not hold. */
#define NE_ENUM_INT_2 9012 /* A constraint on an option and two integers does not hold. */
#define NE_ENUM_INT_3 9013 /* A constraint on an option and three integers does not hold. */
#define NE_REAL 9021 /* A constraint on a real number does not hold. */
#define NE_ALLOC_FAIL 9031 /* Memory ran out. The arrays are unchanged. */
#define NE_INTERNAL_ERROR 9032 /* Never returned. Defined for programs that test for it. */
#define NE_NO_LICENCE 9033 /* Never returned. Defined for programs that test for it. */
#define NE_MAT_NOT_POS_DEF 9041 /* The matrix is not positive definite. */
#define NE_SINGULAR_WP 9042 /* A warning: the matrix is singular to working precision. */
