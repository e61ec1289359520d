import { Popover } from 'radix-ui';
import { useId, useState, type JSX, type PointerEvent } from 'react';
import { findTerms, type Phrase } from '../../wording/glossary';
import './term.css';

/** Text whose terms give their definition on hover, focus or tap. */
export function Defined({ text }: { text: string }): JSX.Element {
  return <Phrases phrases={findTerms(text)} />;
}

export function Phrases({ phrases }: { phrases: Phrase[] }): JSX.Element {
  return (
    <>
      {phrases.map(({ text, definition }, index) =>
        definition ? <Term key={index} text={text} definition={definition} /> : text,
      )}
    </>
  );
}

const stay = (event: Event): void => event.preventDefault();

function Term({ text, definition }: Required<Phrase>): JSX.Element {
  const [open, setOpen] = useState(false);
  const id = useId();
  // A finger leaves as soon as it lifts, so after a tap the definition stays until the next one.
  const hover = (over: boolean) => (event: PointerEvent) => event.pointerType === 'mouse' && setOpen(over);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Anchor asChild>
        <span
          className="term"
          tabIndex={0}
          aria-describedby={open ? id : undefined}
          onPointerEnter={hover(true)}
          onPointerLeave={hover(false)}
          onClick={() => setOpen(true)}
          onFocus={() => setOpen(true)}
          onBlur={() => setOpen(false)}
        >
          {text}
        </span>
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={id}
          role="tooltip"
          className="popover definition"
          side="top"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={stay}
          onCloseAutoFocus={stay}
          onFocusOutside={stay}
        >
          <b>{definition.term}.</b> {definition.meaning}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
