import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, JSX } from 'react';

interface Props extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
  /** The keys that do the same, for the tooltip. */
  keys?: string;
}

export function IconButton({ icon: Icon, label, keys, className = '', ...rest }: Props): JSX.Element {
  return (
    <button
      type="button"
      className={`button icon ${className}`}
      aria-label={label}
      title={keys ? `${label} (${keys})` : label}
      {...rest}
    >
      <Icon aria-hidden />
    </button>
  );
}
