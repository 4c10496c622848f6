/**
 * What each piece of evidence adds to a candidate's log odds against "the element is gone".
 * `npm run bench -- fit-anchors` fits the sizes and keeps the signs.
 */
export const WEIGHTS = {
  /** Where every candidate starts. */
  prior: -2.1,

  sameText: 0.3,
  /** No other element of its tag has this text, now or at the capture. */
  uniqueText: 3.4,
  similarText: 0.3,
  /** Shared words, each counted by how rare it is on the page. */
  rareWords: 1.8,
  otherText: -2.6,
  textCameOrWent: -1.2,
  /** It says what the element's neighbour said, so it is that neighbour. */
  neighboursText: -2.5,
  otherLabel: -1.2,
  sameIcon: 0.5,
  uniqueIcon: 1.1,
  otherIcon: -0.3,
  /** The icon was all that the element showed. */
  otherLoneIcon: -0.6,

  /** A name is a test id, an id, a field's name or the like. */
  uniqueName: 6.2,
  /** `row-3` may name a record, or merely count rows. */
  numberedName: 2.7,
  sharedName: 1,
  otherName: -1.5,
  otherNumberedName: -0.9,
  lostName: -0.8,
  sameLink: 2.1,
  otherLink: -1.7,
  otherType: -1.1,
  otherTag: -0.7,
  otherRole: -0.8,
  sameClasses: 0.3,
  otherClasses: -1,
  otherChildren: -2.4,

  /** There are as many elements with this text as before, and it has the same rank among them. */
  sameTwin: 1.6,
  fewerTwins: -1,
  sameRow: 1.7,
  /** It is the only one with this text in the right row. */
  aloneInRow: 2.1,
  otherRow: -1.1,
  /** The row was one of a list, where another can take its place. */
  otherListedRow: -1.4,
  twinInOtherRow: -5.9,
  rowIsElsewhere: -0.3,
  /** It is in the row that used to come next. */
  nextRow: -2.6,

  sameBefore: 1.1,
  sameAfter: 0.3,
  otherNeighbours: -0.3,
  sameHeading: 0.3,
  sameContainer: 0.3,
  otherContainer: -0.3,
  sameParents: 0.3,
  samePath: 0.3,
  samePathEnd: 0.5,
  /** The path's tags, whatever their numbers. */
  sameShape: 0.3,
  /** As many elements are reached through these tags as before, and it has the same rank among them. */
  sameSlot: 0.4,
  /** Text, path, slot and both neighbours are as they were. */
  untouched: 0.3,
  rewordedInSlot: 1.2,
  translatedInSlot: 2.3,
  /** One of its kind has gone, which explains other text better than a rewording does. */
  rewordedAmongFewer: -3.2,
  blankAmongFewer: -1.2,

  sameSize: 0.3,
  otherSize: -1,
  sameColumn: 0.3,
  samePlace: 0.6,
  /** It shows where the element did not, or the other way round. */
  shownOrHidden: -1.7,
};
