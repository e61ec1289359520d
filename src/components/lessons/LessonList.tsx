import { PenLine, Presentation } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import { COURSE, LECTURE } from '../../lessons/course';
import type { Lesson } from '../../lessons/lesson';
import { useDocument } from '../../store/document';
import { lessonIn, startLesson, startWriting } from '../../store/lesson';
import { startPresenting } from '../../store/presenting';
import { useView } from '../../store/view';
import { counted } from '../../wording/numbers';

const lengthOf = ({ pages, minutes }: Lesson): string =>
  counted(pages.length, 'page') + (minutes ? `, about ${minutes} minutes` : '');

export function LessonList(): JSX.Element {
  const problem = useDocument((open) => open.problem);
  const own = lessonIn(problem);
  // There is no graph here to wait for.
  useEffect(() => useView.setState({ graphShown: true }), []);
  return (
    <main className="lesson-list">
      <div>
        <h2>Lessons</h2>
        <p className="muted">
          Each runs on the live playground. You can stop, change the problem and come back.
        </p>
        <ol className="lesson-cards">
          {COURSE.map((lesson, index) => (
            <li key={lesson.id}>
              <button type="button" className="lesson-card" onClick={() => startLesson(lesson.id)}>
                <span className="lesson-number">{index + 1}</span>
                <b>{lesson.title}</b>
                <span>{lesson.summary}</span>
                <span className="muted small">{lengthOf(lesson)}</span>
              </button>
            </li>
          ))}
        </ol>
        <h2>For teachers</h2>
        <div className="lesson-cards wide">
          <section className="lesson-card">
            <b>{LECTURE.title}</b>
            <p>{LECTURE.summary}</p>
            <p className="muted small">{lengthOf(LECTURE)}</p>
            <div className="button-row">
              <button
                type="button"
                className="button primary"
                onClick={() => {
                  startPresenting([]);
                  startLesson(LECTURE.id);
                }}
              >
                <Presentation aria-hidden /> Present the lecture
              </button>
              <button type="button" className="button outlined" onClick={() => startLesson(LECTURE.id)}>
                Read it through
              </button>
            </div>
          </section>
          <section className="lesson-card">
            <b>Your own lesson</b>
            <p>
              Add notes at chosen steps of the open problem, “{problem.title ?? 'Untitled problem'}”. They
              travel in its link and its file.
            </p>
            <p className="muted small">{own ? lengthOf(own) : 'No notes yet'}</p>
            <div className="button-row">
              <button type="button" className="button outlined" onClick={startWriting}>
                <PenLine aria-hidden /> {own ? 'Edit the notes' : 'Write a lesson'}
              </button>
              {own && (
                <button type="button" className="button outlined" onClick={() => startLesson(own.id)}>
                  Start it
                </button>
              )}
            </div>
          </section>
        </div>
      </div>
    </main>
  );
}
