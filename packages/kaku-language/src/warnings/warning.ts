/** Something that was probably not meant, and what to do about it. */
export interface Warning {
  ruleId: string
  reason: string
  /** An index in the reading or text. With none, it is about all of the construct. */
  start?: number | undefined
  /** With none, it runs to the end of the construct. */
  end?: number | undefined
  /** A fix, which is certain: the text to put in the place of `start` to `end`. */
  expected?: string | undefined
  /** Such a text that is only a guess. A person may pick it, but no tool applies it unasked. */
  suggestion?: string | undefined
}

/** A warning as a rule gives it. `settle` makes a fix or a suggestion of its change. */
export interface Finding extends Warning {
  /** The text to put in the place of `start` to `end`. */
  change?: string | undefined
  /** Whether something else can have been meant. */
  isGuess?: boolean | undefined
  /** The key that the change makes, and the text that then becomes its value. */
  makes?: [key: string, value: string] | undefined
}

/** A word that was meant as a key or flag, with the key of the value that holds it. */
export interface Typo {
  key: string | undefined
  warning: Finding
  /** Whether it is too doubtful to show that text was meant as a tag. */
  mayBeProse?: boolean
}
