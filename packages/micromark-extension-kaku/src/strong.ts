import type {Token, TokenizeContext} from 'micromark-util-types'

/**
 * Whether an `emphasis` token is Kaku's `*strong*`. In `***text***` it stays emphasis.
 *
 * This is asked when compiling, so that it holds for any extension that pairs asterisks.
 */
export function isStrong(token: Token, context: Pick<TokenizeContext, 'sliceSerialize'>): boolean {
  const source = context.sliceSerialize(token._kakuWhole ?? token)
  return source[0] === '*' && !(source.startsWith('***') && source.endsWith('***'))
}
