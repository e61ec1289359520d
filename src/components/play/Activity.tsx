import type { JSX } from 'react';

export default function Activity(): JSX.Element {
  return <></>;
}
