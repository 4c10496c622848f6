/**
 * What each piece of evidence adds to a candidate's log odds against "the element is gone".
 * `npm run bench -- fit-anchors` fits the sizes and keeps the signs.
 */
export const WEIGHTS = {
  /** Where every candidate starts. */
  prior: -2.4,

  sameText: 0.3,
  /** No other element of its tag has this text, now or at the capture. */
  uniqueText: 3.8,
  similarText: 0.3,
  /** Shared words, each counted by how rare it is on the page. */
  rareWords: 1.9,
  otherText: -2.7,
  textCameOrWent: -1.4,
  /** It says what the element's neighbour said, so it is that neighbour. */
  neighboursText: -2.8,
  otherLabel: -1.2,
  sameIcon: 0.4,
  uniqueIcon: 1.2,
  otherIcon: -0.3,
  /** The icon was all that the element showed. */
  otherLoneIcon: -0.6,

  /** A name is a test id, an id, a field's name or the like. */
  uniqueName: 6.1,
  /** `row-3` may name a record, or merely count rows. */
  numberedName: 2.8,
  sharedName: 1.3,
  otherName: -1.4,
  otherNumberedName: -0.7,
  lostName: -1,
  sameLink: 2,
  otherLink: -1.7,
  otherType: -1.1,
  otherTag: -0.7,
  otherRole: -0.8,
  sameClasses: 0.3,
  otherClasses: -0.8,
  otherChildren: -2.5,

  /** There are as many elements with this text as before, and it has the same rank among them. */
  sameTwin: 1.8,
  fewerTwins: -1,
  sameRow: 1.6,
  /** It is the only one with this text in the right row. */
  aloneInRow: 2.3,
  otherRow: -0.9,
  /** The row was one of a list, where another can take its place. */
  otherListedRow: -1.3,
  twinInOtherRow: -6,
  rowIsElsewhere: -0.3,
  /** It is in the row that used to come next. */
  nextRow: -2.8,

  sameBefore: 1,
  sameAfter: 0.5,
  otherNeighbours: -0.3,
  sameHeading: 0.4,
  sameContainer: 0.3,
  otherContainer: -0.3,
  sameParents: 0.4,
  samePath: 0.3,
  samePathEnd: 0.7,
  /** The path's tags, whatever their numbers. */
  sameShape: 0.3,
  /** As many elements are reached through these tags as before, and it has the same rank among them. */
  sameSlot: 0.4,
  /** Text, path, slot and both neighbours are as they were. */
  untouched: 0.3,
  rewordedInSlot: 1.2,
  /** Also at the very same path, and outside tables and lists, whose rows come and go. */
  rewordedInPlace: 0.4,
  translatedInSlot: 2.1,
  /** One of its kind has gone, which explains other text better than a rewording does. */
  rewordedAmongFewer: -1.8,
  blankAmongFewer: -0.9,

  sameSize: 0.3,
  otherSize: -0.9,
  sameColumn: 0.3,
  samePlace: 0.8,
  /** It shows where the element did not, or the other way round. */
  shownOrHidden: -1.7,
};
