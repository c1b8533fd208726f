/**
 * Each method gives the value at `time`, on the way from `begin` to `begin + change`, which is reached at `duration`.
 * The curves take progress from 0 to 1 and give the share of the change. The methods do not use `this`.
 */
type Curve = (progress: number) => number;

function along(curve: Curve, time: number, begin: number, change: number, duration: number): number {
  return begin + change * curve(time / duration);
}

/** The curve run backwards, which turns a slow start into a slow end. */
function mirrored(curve: Curve): Curve {
  return (progress) => 1 - curve(1 - progress);
}

/** The curve for the first half, and the mirror image of `closing` for the second. */
function both(curve: Curve, closing = curve): Curve {
  return (progress) => (progress < 0.5 ? curve(2 * progress) / 2 : 1 - closing(2 - 2 * progress) / 2);
}

function quadratic(progress: number): number {
  return progress ** 2;
}

function quintic(progress: number): number {
  return progress ** 5;
}

/** Goes back by a tenth of the change. */
const OVERSHOOT = 1.70158;
/** Keeps it at a tenth when the curve has half the room. */
const HALVED_OVERSHOOT = 1.525;

function backing(overshoot: number): Curve {
  return (progress) => progress ** 2 * ((overshoot + 1) * progress - overshoot);
}

/** Four parabolas, each a quarter as high as the one before: where each ends, and its middle, in elevenths. */
const ARCS = [
  [4, 0],
  [8, 6],
  [10, 9],
  [Infinity, 10.5],
];

function falling(progress: number): number {
  const elevenths = 11 * progress;
  const index = ARCS.findIndex(([end]) => !(elevenths >= end));
  return ((elevenths - ARCS[index][1]) / 4) ** 2 + 1 - 4 ** -index;
}

/** A sine wave that doubles ten times, with its period in durations. It runs the way of `change`'s sign. */
function springing(change: number, amplitude: number, period: number): Curve {
  const height = amplitude > Math.abs(change) && change !== 0 ? amplitude / Math.abs(change) : 1;
  const phase = Math.asin(1 / height);
  return (progress) => {
    if (progress === 0 || progress === 1) return progress;
    const angle = (2 * Math.PI * (1 - progress)) / period;
    return height * 2 ** (10 * (progress - 1)) * Math.sin(phase + Math.sign(change) * angle);
  };
}

/**
 * Constant speed.
 * @flash mx.transitions.easing.None
 */
export class None {
  /** Constant speed. */
  static easeNone(time: number, begin: number, change: number, duration: number): number {
    // Dividing last keeps whole steps whole.
    return begin + (change * time) / duration;
  }

  /** The same as `easeNone`. */
  static easeIn(time: number, begin: number, change: number, duration: number): number {
    return None.easeNone(time, begin, change, duration);
  }

  /** The same as `easeNone`. */
  static easeOut(time: number, begin: number, change: number, duration: number): number {
    return None.easeNone(time, begin, change, duration);
  }

  /** The same as `easeNone`. */
  static easeInOut(time: number, begin: number, change: number, duration: number): number {
    return None.easeNone(time, begin, change, duration);
  }
}

/**
 * Slows down gently.
 * @flash mx.transitions.easing.Regular
 */
export class Regular {
  /** At the start. */
  static easeIn(time: number, begin: number, change: number, duration: number): number {
    return along(quadratic, time, begin, change, duration);
  }

  /** At the end. */
  static easeOut(time: number, begin: number, change: number, duration: number): number {
    return along(mirrored(quadratic), time, begin, change, duration);
  }

  /** At both ends. */
  static easeInOut(time: number, begin: number, change: number, duration: number): number {
    return along(both(quadratic), time, begin, change, duration);
  }
}

/**
 * Slows down sharply.
 * @flash mx.transitions.easing.Strong
 */
export class Strong {
  /** At the start. */
  static easeIn(time: number, begin: number, change: number, duration: number): number {
    return along(quintic, time, begin, change, duration);
  }

  /** At the end. */
  static easeOut(time: number, begin: number, change: number, duration: number): number {
    return along(mirrored(quintic), time, begin, change, duration);
  }

  /** At both ends. */
  static easeInOut(time: number, begin: number, change: number, duration: number): number {
    return along(both(quintic), time, begin, change, duration);
  }
}

/**
 * Goes past the end of the range and comes back.
 * @flash mx.transitions.easing.Back
 */
export class Back {
  /** At the start. */
  static easeIn(time: number, begin: number, change: number, duration: number, overshoot: number = OVERSHOOT): number {
    return along(backing(overshoot), time, begin, change, duration);
  }

  /** At the end. */
  static easeOut(time: number, begin: number, change: number, duration: number, overshoot: number = OVERSHOOT): number {
    return along(mirrored(backing(overshoot)), time, begin, change, duration);
  }

  /** At both ends. */
  static easeInOut(
    time: number,
    begin: number,
    change: number,
    duration: number,
    overshoot: number = OVERSHOOT,
  ): number {
    return along(both(backing(overshoot * HALVED_OVERSHOOT)), time, begin, change, duration);
  }
}

/**
 * Bounces off the end of the range.
 * @flash mx.transitions.easing.Bounce
 */
export class Bounce {
  /** At the start. */
  static easeIn(time: number, begin: number, change: number, duration: number): number {
    return along(mirrored(falling), time, begin, change, duration);
  }

  /** At the end. */
  static easeOut(time: number, begin: number, change: number, duration: number): number {
    return along(falling, time, begin, change, duration);
  }

  /** At both ends. */
  static easeInOut(time: number, begin: number, change: number, duration: number): number {
    return along(both(mirrored(falling)), time, begin, change, duration);
  }
}

/**
 * Swings around the end of the range.
 * @flash mx.transitions.easing.Elastic
 */
export class Elastic {
  /** At the start. */
  static easeIn(time: number, begin: number, change: number, duration: number, amplitude = 0, period = 0): number {
    return along(springing(change, amplitude, period / duration || 0.3), time, begin, change, duration);
  }

  /** At the end. */
  static easeOut(time: number, begin: number, change: number, duration: number, amplitude = 0, period = 0): number {
    return along(mirrored(springing(-change, amplitude, period / duration || 0.3)), time, begin, change, duration);
  }

  /** At both ends. */
  static easeInOut(time: number, begin: number, change: number, duration: number, amplitude = 0, period = 0): number {
    const half = (way: number): Curve => springing(way, amplitude, period / duration || 0.45);
    return along(both(half(change), half(-change)), time, begin, change, duration);
  }
}
