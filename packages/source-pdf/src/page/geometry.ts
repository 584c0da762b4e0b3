/** In points, from the top left corner of the page as it is read. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type Extent = Pick<Box, 'left' | 'right'>;

export type Matrix = readonly [number, number, number, number, number, number];

/** The transform that applies `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function moved(matrix: Matrix, x: number, y: number): Matrix {
  return [
    matrix[0],
    matrix[1],
    matrix[2],
    matrix[3],
    matrix[0] * x + matrix[2] * y + matrix[4],
    matrix[1] * x + matrix[3] * y + matrix[5],
  ];
}

/** As a plain array. Code that meets only one kind of array runs much faster. */
export function matrixOf(numbers: Matrix): Matrix {
  return [numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]];
}

/** Where a rectangle, given as two corners, comes to lie. */
export function placed(corners: ArrayLike<number>, { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f }: Matrix): Box {
  const { 0: x0 = 0, 1: y0 = 0, 2: x1 = 0, 3: y1 = 0 } = corners;
  return {
    left: e + Math.min(a * x0, a * x1) + Math.min(c * y0, c * y1),
    top: f + Math.min(b * x0, b * x1) + Math.min(d * y0, d * y1),
    right: e + Math.max(a * x0, a * x1) + Math.max(c * y0, c * y1),
    bottom: f + Math.max(b * x0, b * x1) + Math.max(d * y0, d * y1),
  };
}

export function widthOf({ left, right }: Extent): number {
  return right - left;
}

export function heightOf({ top, bottom }: Box): number {
  return bottom - top;
}

export function areaOf(box: Box): number {
  return Math.max(widthOf(box), 0) * Math.max(heightOf(box), 0);
}

export function middleOf({ left, right }: Extent): number {
  return (left + right) / 2;
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** Has a negative width or height if they do not meet. */
export function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function touches(a: Box, b: Box, reach = 0): boolean {
  return (
    a.left <= b.right + reach && b.left <= a.right + reach && a.top <= b.bottom + reach && b.top <= a.bottom + reach
  );
}

export function holds(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance;
}

export interface Cluster<Member> {
  box: Box;
  readonly members: Member[];
}

/** Gathers boxes that lie within `reach` of each other, or of a group's bounds. */
export function clustersOf<Member extends Box>(boxes: readonly Member[], reach: number): Cluster<Member>[] {
  let clusters: Cluster<Member>[] = [];
  // The largest come first, so that a frame takes in its many small marks at once.
  for (const box of boxes.toSorted((a, b) => widthOf(b) + heightOf(b) - widthOf(a) - heightOf(a))) {
    const [first, ...others] = clusters.filter((cluster) => touches(cluster.box, box, reach));
    if (!first) {
      clusters.push({ box, members: [box] });
      continue;
    }
    first.box = others.reduce((bounds, other) => union(bounds, other.box), union(first.box, box));
    first.members.push(box);
    for (const other of others) for (const member of other.members) first.members.push(member);
    if (others.length > 0) clusters = clusters.filter((cluster) => !others.includes(cluster));
  }
  return clusters;
}
