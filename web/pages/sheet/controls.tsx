import type { ComponentProps, VNode } from "preact";
import { Checkbox, Select } from "../../ui/fields.tsx";

/** A `Select` under its label. */
export function Choice<Value extends string>(props: ComponentProps<typeof Select<Value>>): VNode {
  return (
    <div class="field">
      <strong aria-hidden="true">{props.label}</strong>
      <Select {...props} />
    </div>
  );
}

interface NumberFieldProps {
  label: string;
  value: number;
  onChange(value: number): void;
}

/** What is typed stays in it while it is no number, such as on the way from 1 to 2.5. */
export function NumberField({ label, value, onChange }: NumberFieldProps): VNode {
  return (
    <label class="field number-field">
      <strong>{label}</strong>
      <input
        type="number"
        class="input"
        min={0}
        step="any"
        defaultValue={value}
        onInput={({ currentTarget: { valueAsNumber } }) =>
          valueAsNumber >= 0 && onChange(valueAsNumber)}
        onBlur={({ currentTarget }) => currentTarget.value = String(value)}
      />
    </label>
  );
}

interface CheckListProps<Value> {
  label: string;
  options: { value: Value; label: string }[];
  value: readonly Value[];
  onChange(value: Value[]): void;
}

export function CheckList<Value extends string>(
  { label, options, value, onChange }: CheckListProps<Value>,
): VNode {
  return (
    <fieldset class="check-list">
      <legend>{label}</legend>
      {options.map((option) => (
        <Checkbox
          key={option.value}
          label={option.label}
          value={value.includes(option.value)}
          onChange={(isOn) =>
            onChange(
              isOn ? [...value, option.value] : value.filter((each) => each !== option.value),
            )}
        />
      ))}
    </fieldset>
  );
}
