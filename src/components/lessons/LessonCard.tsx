import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import type { JSX } from 'react';
import { COURSE } from '../../lessons/course';
import type { Lesson } from '../../lessons/lesson';
import {
  leaveLesson,
  restorePage,
  startLesson,
  startWriting,
  turnBy,
  useIsUnchanged,
  useLesson,
} from '../../store/lesson';
import { OWN_LESSON, setActivity, useView } from '../../store/view';
import { findTerms, type Definition } from '../../wording/glossary';
import { IconButton } from '../common/IconButton';
import { Phrases } from '../help/Term';

export function LessonCard({ lesson }: { lesson: Lesson }): JSX.Element {
  const { page, text } = useLesson();
  const unchanged = useIsUnchanged();
  const onPage = useView(({ frame }) => frame === 'page');
  const playing = useView(({ activity }) => activity !== null);
  const game = text?.page === lesson.pages[page] ? text.page.activity : undefined;
  const defined = new Set<Definition>();
  const { length } = lesson.pages;
  const following =
    lesson.id === OWN_LESSON ? undefined : COURSE.find((_, index) => COURSE[index - 1] === lesson);
  return (
    <>
      <div className="panel-head">
        <h2 className="clipped">{text?.page.part ?? lesson.title}</h2>
        {lesson.id === OWN_LESSON && onPage && (
          <button type="button" className="text-button small" onClick={startWriting}>
            Edit the notes
          </button>
        )}
        {game && !playing && (
          <button type="button" className="text-button small" onClick={() => setActivity(game)}>
            Back to the game
          </button>
        )}
        <IconButton icon={X} label="Close the lesson" onClick={leaveLesson} />
      </div>
      <div
        className="lesson-text"
        tabIndex={0}
        aria-live="polite"
        aria-busy={text?.page !== lesson.pages[page]}
      >
        <p>
          {text?.spans.map(({ text: words, kind }, index) => (
            <span key={index} data-kind={kind}>
              {kind === 'plain' || kind === 'bold' ? <Phrases phrases={findTerms(words, defined)} /> : words}
            </span>
          ))}
        </p>
        {!unchanged && (
          <p className="muted small">
            You have changed the problem. The numbers here follow it, but the words may not.{' '}
            <button type="button" className="text-button" onClick={restorePage}>
              Restore the lesson’s problem
            </button>
          </p>
        )}
      </div>
      <div className="lesson-turns">
        <button
          type="button"
          className="button outlined"
          aria-label="Previous page"
          aria-disabled={page === 0}
          onClick={() => turnBy(-1)}
        >
          <ArrowLeft aria-hidden />
        </button>
        <progress max={length} value={page + 1} aria-label="Pages read" />
        <span className="muted small">
          {page + 1} of {length}
        </span>
        <button
          type="button"
          className="button primary"
          onClick={() =>
            page < length - 1 ? turnBy(1) : following ? startLesson(following.id) : leaveLesson()
          }
        >
          {page < length - 1 ? 'Next' : following ? 'Next lesson' : 'Finish'} <ArrowRight aria-hidden />
        </button>
      </div>
    </>
  );
}
