import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { Profile } from '../../Profile';
import { ascentOf, TRAILS } from '../../trails';
import { DayPlanner } from './DayPlanner';

export default async function TrailPage({
  params,
}: {
  params: Promise<{ slug: string }>;
}): Promise<ReactElement> {
  const { slug } = await params;
  const trail = TRAILS.find((candidate) => candidate.slug === slug) ?? notFound();
  return (
    <>
      <h1>{trail.name}</h1>
      <p>{trail.summary}</p>
      <Profile trail={trail} />
      <DayPlanner kilometres={trail.kilometres} ascent={ascentOf(trail)} />
    </>
  );
}
