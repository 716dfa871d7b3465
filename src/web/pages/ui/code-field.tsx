import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { asciiDigits } from './digits.js';
import { TextField } from './form.js';

const WHOLE_CODE = /^\d{6}$/;

type CodeFieldProps = Pick<ComponentProps<typeof TextField>, 'label' | 'hint' | 'autoFocus'>;

/** Takes six digits. As the last field of its Form, it submits at the sixth. */
export function CodeField(props: CodeFieldProps): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const sent = useRef<string[]>([]);

  useEffect(() => {
    const input = field.current!;
    const form = input.form!;
    function onSubmit(event: SubmitEvent): void {
      // A busy Form sends nothing.
      if (form.querySelector('[type=submit][aria-busy=true]')) return;
      const wasJustRefused = input.ariaInvalid === 'true' && sent.current.at(-1) === input.value;
      if (wasJustRefused) {
        event.preventDefault();
        event.stopPropagation();
        input.focus();
      } else sent.current.push(input.value);
      // So that the next code replaces a wrong one.
      if (document.activeElement === input) input.select();
    }
    form.addEventListener('submit', onSubmit);
    return () => form.removeEventListener('submit', onSubmit);
  }, []);

  function onChange(input: HTMLInputElement): void {
    tidy(input);
    const isNew = WHOLE_CODE.test(input.value) && !sent.current.includes(input.value);
    if (isNew && isLastField(input)) input.form!.requestSubmit();
  }

  return (
    <TextField
      name="code"
      className="code"
      dir="ltr"
      inputMode="numeric"
      autoComplete="one-time-code"
      required
      autoFocus
      {...props}
      ref={field}
      onChange={({ target }) => onChange(target)}
    />
  );
}

/** Drops only what separates digits. Anything else stays, for the server to refuse. */
function tidy(input: HTMLInputElement): void {
  const plain = (text: string): string =>
    asciiDigits(text).replace(/[\s\p{Dash}\p{Bidi_Control}]/gu, '');
  const { value, selectionStart } = input;
  if (plain(value) === value) return;
  const caret = plain(value.slice(0, selectionStart ?? undefined)).length;
  input.value = plain(value);
  input.setSelectionRange(caret, caret);
}

function isLastField(input: HTMLInputElement): boolean {
  const fields = input.form!.querySelectorAll(
    'input:not([hidden], [type=hidden]), select, textarea',
  );
  return fields[fields.length - 1] === input;
}
