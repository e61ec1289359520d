import { useEffect, type JSX } from 'react';
import { useDocument } from '../../store/document';
import { restorePage, startLesson, turnBy, turnTo, useLesson } from '../../store/lesson';
import { togglePlay } from '../../store/playback';
import { knownPanels, useView } from '../../store/view';
import { Panel } from '../common/Panel';
import { RUN_SHORTCUTS, RunView } from '../run/RunView';
import { KEYS } from '../shell/keys';
import { bind } from '../shell/shortcuts';
import { LessonCard } from './LessonCard';
import { LessonList } from './LessonList';
import { NoteWriter } from './NoteWriter';
import './lessons.css';

const LESSON_SHORTCUTS = bind(KEYS.lessons, {
  play: togglePlay,
  next: () => turnBy(1),
  previous: () => turnBy(-1),
});

/** Takes up the lesson that a link or a file asked for, or the one that the reader left. */
function resume(): void {
  const { requested } = useView.getState();
  const { lesson, page, opened } = useLesson.getState();
  if (requested) {
    useView.setState({ requested: null });
    startLesson(requested.id, requested.page);
  } else if (lesson && opened?.key !== useDocument.getState().key) restorePage();
  else if (lesson) void turnTo(page);
}

export default function LessonsView(): JSX.Element {
  const { lesson, page, text, writing } = useLesson();
  useEffect(() => {
    resume();
    return useView.subscribe(({ requested }) => requested && resume());
  }, []);

  if (writing) {
    const panel = (
      <Panel name="writer" label="Your lesson">
        <NoteWriter />
      </Panel>
    );
    return <RunView lead={{ tab: 'Notes', panel, panels: [], shortcuts: RUN_SHORTCUTS, page: null }} />;
  }
  if (!lesson) return <LessonList />;
  const panel = (
    <Panel name="lesson" label="Lesson">
      <LessonCard lesson={lesson} />
    </Panel>
  );
  return (
    <RunView
      lead={{
        tab: 'Lesson',
        panel,
        panels: knownPanels(text?.page.panels ?? []),
        shortcuts: LESSON_SHORTCUTS,
        page,
      }}
    />
  );
}
