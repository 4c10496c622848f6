/**
 * What each piece of evidence adds to a candidate's log odds against "the element is gone".
 * `npm run bench -- fit-anchors` fits the sizes and keeps the signs.
 */
export const WEIGHTS = {
  /** Where every candidate starts. */
  prior: -2.1,

  sameText: 0.3,
  /** No other element of its tag has this text, now or at the capture. */
  uniqueText: 3.6,
  similarText: 0.3,
  /** Shared words, each counted by how rare it is on the page. */
  rareWords: 1.8,
  otherText: -2.8,
  textCameOrWent: -1.2,
  /** It says what the element's neighbour said, so it is that neighbour. */
  neighboursText: -2.7,
  otherLabel: -1.2,
  sameIcon: 0.4,
  uniqueIcon: 1.1,
  otherIcon: -0.3,
  /** The icon was all that the element showed. */
  otherLoneIcon: -0.7,

  /** A name is a test id, an id, a field's name or the like. */
  uniqueName: 5.9,
  /** `row-3` may name a record, or merely count rows. */
  numberedName: 2.8,
  sharedName: 1,
  otherName: -1.4,
  otherNumberedName: -0.8,
  lostName: -0.8,
  sameLink: 1.9,
  otherLink: -2,
  otherType: -1.1,
  otherTag: -0.7,
  otherRole: -0.8,
  sameClasses: 0.3,
  otherClasses: -0.9,
  otherChildren: -2.5,

  /** There are as many elements with this text as before, and it has the same rank among them. */
  sameTwin: 1.6,
  fewerTwins: -1,
  sameRow: 1.8,
  /** It is the only one with this text in the right row. */
  aloneInRow: 2.2,
  otherRow: -0.9,
  /** The row was one of a list, where another can take its place. */
  otherListedRow: -1.3,
  twinInOtherRow: -5.8,
  rowIsElsewhere: -0.3,
  /** It is in the row that used to come next. */
  nextRow: -2.7,

  sameBefore: 1.1,
  sameAfter: 0.4,
  otherNeighbours: -0.3,
  sameHeading: 0.4,
  sameContainer: 0.3,
  otherContainer: -0.3,
  sameParents: 0.3,
  samePath: 0.3,
  samePathEnd: 0.5,
  /** The path's tags, whatever their numbers. */
  sameShape: 0.3,
  /** As many elements are reached through these tags as before, and it has the same rank among them. */
  sameSlot: 0.5,
  /** Text, path, slot and both neighbours are as they were. */
  untouched: 0.3,
  rewordedInSlot: 1.4,
  translatedInSlot: 2.3,
  /** One of its kind has gone, which explains other text better than a rewording does. */
  rewordedAmongFewer: -1.8,
  blankAmongFewer: -1.1,

  sameSize: 0.3,
  otherSize: -1,
  sameColumn: 0.3,
  samePlace: 0.7,
  /** It shows where the element did not, or the other way round. */
  shownOrHidden: -1.7,
};
