/** Something that was probably not meant, and how to fix it. */
export interface Warning {
  ruleId: string
  reason: string
  /** An index in the reading or text. With none, it is about all of the construct. */
  start?: number | undefined
  /** With none, it runs to the end of the construct. */
  end?: number | undefined
  /** If the fix is certain: the text to put in the place of `start` to `end`. */
  expected?: string | undefined
}

/** A warning about a word that was meant as a key or flag, with the key of the value that holds it. */
export interface Typo {
  key: string | undefined
  warning: Warning
  /** Whether it is too doubtful to show that text was meant as a tag. */
  mayBeProse?: boolean
}
