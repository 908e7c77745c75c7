import {convert} from 'kaku-markup'

/** The converted text, and then the place and `ruleId` of each warning. */
export function converted(source, options) {
  const places = []
  const onWarning = ({line, column, ruleId}) => places.push(`${line}:${column} ${ruleId}`)
  return [convert(source, {...options, onWarning}), ...places]
}
