import {
  createContext,
  use,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import { useAction, type Action } from './action.js';
import { Button } from './button.js';
import { PasswordInput } from './password-input.js';
import { Notice } from './surfaces.js';

const FormContext = createContext<Pick<Action, 'isBusy' | 'problem'>>({ isBusy: false });

export interface Values {
  text(name: string): string;
  all(name: string): string[];
  isChecked(name: string): boolean;
}

interface FormProps {
  onSubmit: (values: Values, form: HTMLFormElement) => Promise<unknown>;
  /** The error that brought the user to this form. */
  refusal?: unknown;
  children: ReactNode;
}

/** Name each field as the API does, and an error about it shows beside it. Others show on top. */
export function Form({ onSubmit, refusal, children }: FormProps): ReactNode {
  const { run, isBusy, problem } = useAction(refusal);
  const form = useRef<HTMLFormElement>(null);
  const [fieldNames, setFieldNames] = useState<string[]>([]);
  const field = problem?.field;

  useLayoutEffect(() => {
    const fields = form.current?.querySelectorAll<HTMLElement>('[data-field]') ?? [];
    setFieldNames([...fields].map(({ dataset }) => dataset.field ?? ''));
  }, [field]);

  useEffect(() => {
    const control = field && form.current?.elements.namedItem(field);
    if (control instanceof HTMLElement) control.focus();
  }, [field]);

  function submit(element: HTMLFormElement): void {
    const data = new FormData(element);
    const all = (name: string): string[] =>
      data.getAll(name).filter((value) => typeof value === 'string');
    const values: Values = {
      all,
      text: (name) => all(name)[0] ?? '',
      isChecked: (name) => data.has(name),
    };
    void run(() => onSubmit(values, element));
  }

  return (
    <form
      ref={form}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!isBusy) submit(event.currentTarget);
      }}
    >
      {problem && !fieldNames.includes(field ?? '') && (
        <Notice tone="danger">{problem.message}</Notice>
      )}
      <FormContext value={{ isBusy, problem }}>{children}</FormContext>
    </form>
  );
}

export function SubmitButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button type="submit" variant="primary" isBusy={use(FormContext).isBusy} {...props} />;
}

interface Labelled {
  name: string;
  label: ReactNode;
  hint?: ReactNode;
}

interface ControlProps {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

function Field({
  name,
  label,
  hint,
  isInline,
  control,
}: Labelled & { isInline?: boolean; control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const { problem } = use(FormContext);
  const message = problem?.field === name ? problem.message : undefined;
  return (
    <div className={isInline ? 'field inline' : 'field'} data-field={name}>
      <label htmlFor={id}>{label}</label>
      {control({ id, name, 'aria-invalid': Boolean(message), 'aria-describedby': `${id}-note` })}
      <div id={`${id}-note`} className="note">
        {message ? (
          <p className="problem" role="alert">
            <bdi>{message}</bdi>
          </p>
        ) : (
          hint
        )}
      </div>
    </div>
  );
}

export function TextField({
  name,
  label,
  hint,
  ...input
}: Labelled & ComponentProps<'input'>): ReactNode {
  const Input = input.type === 'password' ? PasswordInput : 'input';
  return <Field {...{ name, label, hint }} control={(props) => <Input {...props} {...input} />} />;
}

export function TextArea({
  name,
  label,
  hint,
  ...area
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field
      {...{ name, label, hint }}
      control={(props) => <textarea dir="auto" rows={3} {...props} {...area} />}
    />
  );
}

export function SelectField({
  name,
  label,
  hint,
  ...select
}: Labelled & ComponentProps<'select'>): ReactNode {
  return (
    <Field {...{ name, label, hint }} control={(props) => <select {...props} {...select} />} />
  );
}

export function Checkbox({
  name,
  label,
  hint,
  ...input
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field
      isInline
      {...{ name, label, hint }}
      control={(props) => <input type="checkbox" {...props} {...input} />}
    />
  );
}
