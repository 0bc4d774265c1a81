interface Props<Value> {
  name: string
  label: string
  options: [Value, string][]
  value: Value
  onChange(value: Value): void
}

/** A row of mutually exclusive buttons. Radios underneath give it its keyboard behaviour. */
export function Choice<Value extends string>({
  name,
  label,
  options,
  value,
  onChange,
}: Props<Value>) {
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input
            type="radio"
            id={`${name}-${option}`}
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  )
}
