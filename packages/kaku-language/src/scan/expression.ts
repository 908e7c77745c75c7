import type {Foreign, TagUse} from '../types.js'
import {markMdx} from './mdx.js'

/** Whether a plain value, as it was typed, is one expression of MDX: `{logo}`, but not `{a}/{b}.png`. */
export function isExpression(typed: string, {mdx}: Foreign): boolean {
  if (!mdx || typed[0] !== '{' || !typed.slice(1, -1).trim()) return false

  const next: Record<number, number> = {}
  markMdx(typed, next)
  return next[0] === typed.length
}

/**
 * What `element` gets in the place of an expression. It is eleven digits, which pass through encoding
 * and changes of case whole, and can stand for a number or the id of a video.
 */
export const placeholders: RegExp = /(730194\d{5})/

/** A use with a placeholder for each of its expressions, numbered from `first` on. */
export function withPlaceholders<Use extends TagUse>(use: Use, first = 0): Use {
  const result = {...use, attributes: {...use.attributes}}

  for (const [index, key] of (use.expressions ?? []).entries()) {
    const placeholder = `${73_019_400_000 + ((first + index) % 100_000)}`
    if (key) result.attributes[key] = placeholder
    else result.value = placeholder
  }

  return result
}
