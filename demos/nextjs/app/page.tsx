import Link from 'next/link';
import type { ReactElement } from 'react';
import { Profile } from './Profile';
import { ascentOf, TRAILS } from './trails';

export default function TrailList(): ReactElement {
  return (
    <>
      <h1>Three good days out</h1>
      {TRAILS.map((trail) => (
        <article key={trail.slug} id={trail.slug} className="trail">
          <div>
            <span className="grade" data-grade={trail.grade}>
              {trail.grade}
            </span>
            <h2>
              <Link href={`/trails/${trail.slug}`}>{trail.name}</Link>
            </h2>
            <p>{trail.summary}</p>
            <small>{`${trail.kilometres} km · ${ascentOf(trail)} m of ascent`}</small>
          </div>
          <Profile trail={trail} />
        </article>
      ))}
    </>
  );
}
