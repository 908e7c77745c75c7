/** What a check returns for a document that it cannot judge. The fuzzer counts these. */
export const passedOver = Symbol('passed over')
