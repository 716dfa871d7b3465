import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../ui/button.js';
import { Dialog } from '../../ui/dialog.js';
import { Form, SubmitButton, type Values } from '../../ui/form.js';

interface FormDialogProps {
  label: string;
  /** Names the dialog, and the button too where `label` is one of several alike. */
  title?: string;
  submitLabel?: string;
  variant?: 'primary' | 'plain' | 'danger';
  onOpen?: () => void;
  onSubmit: (values: Values) => Promise<unknown>;
  children: ReactNode;
}

/** A button that opens a form, which closes once its work is done. */
export function FormDialog({
  label,
  title,
  submitLabel = label,
  variant,
  onOpen,
  onSubmit,
  children,
}: FormDialogProps): ReactNode {
  const t = useTranslations('common');
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  function open(): void {
    onOpen?.();
    setOpen(true);
  }
  return (
    <>
      <Button variant={variant} aria-label={title} onClick={open}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title ?? label} onClose={close}>
          <Form onSubmit={(values) => onSubmit(values).then(close)}>
            {children}
            <div className="actions">
              <SubmitButton variant={variant === 'danger' ? 'danger' : 'primary'}>
                {submitLabel}
              </SubmitButton>
              <Button variant="quiet" onClick={close}>
                {t('cancel')}
              </Button>
            </div>
          </Form>
        </Dialog>
      )}
    </>
  );
}
