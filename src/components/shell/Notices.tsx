import { CircleAlert, Info, X } from 'lucide-react';
import type { JSX } from 'react';
import { dismiss, useNotices } from '../../store/notices';
import { IconButton } from '../common/IconButton';

export function Notices(): JSX.Element {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ id, tone, title, lines, action }) => (
        <div key={id} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'note'}>
          {tone === 'error' ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
          <div>
            <b>{title}</b>
            {lines.map((line, index) => (
              <p key={index}>{line}</p>
            ))}
            {action && (
              <button type="button" className="button outlined" onClick={action.perform}>
                {action.label}
              </button>
            )}
          </div>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
