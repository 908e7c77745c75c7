// The few codes that Kaku needs, as constants that a minifier can inline.
export const virtualSpace = -1
export const horizontalTab = -2

export const dollarSign = 36
export const leftParenthesis = 40
export const rightParenthesis = 41
export const plusSign = 43
export const dash = 45
export const colon = 58
export const lessThan = 60
export const questionMark = 63
export const leftSquareBracket = 91
export const leftCurlyBrace = 123
export const tilde = 126
export const fullWidthColon = 0xff1a
export const fullWidthQuestionMark = 0xff1f
