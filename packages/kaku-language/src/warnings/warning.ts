export interface Warning {
  ruleId: string
  reason: string
  /** An index in the reading or text. With none, it is about all of the construct. */
  start?: number | undefined
  /** With none, it runs to the end of the construct. */
  end?: number | undefined
  /** Where the mend is certain: what to put in the place of `start` to `end`. */
  expected?: string | undefined
}
