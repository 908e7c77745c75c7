import type {Foreign} from '../types.js'
import {markMdx} from './mdx.js'

/** Whether a plain value, as it was typed, is one expression of MDX: `{logo}`, but not `{a}/{b}.png`. */
export function isExpression(typed: string, {mdx}: Foreign): boolean {
  if (!mdx || typed[0] !== '{' || !typed.slice(1, -1).trim()) return false

  const next: Record<number, number> = {}
  markMdx(typed, next)
  return next[0] === typed.length
}
