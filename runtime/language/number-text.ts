const SIGNIFICANT_DIGITS = 15;
const SMALLEST_PLAIN_EXPONENT = -5;

/** Prints a number as Flash does: 15 significant digits, with an exponent from 1e+15 up and from 1e-6 down. */
export function numberToText(value: number): string {
  if (!Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 1e15)) return String(value);
  const sign = value < 0 ? "-" : "";
  const [digits, exponent] = significantDigits(Math.abs(value));
  if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < SIGNIFICANT_DIGITS)
    return sign + Number(`${digits}e${exponent + 1 - SIGNIFICANT_DIGITS}`);
  return `${sign}${digits / LEADING_PLACE}e${exponent < 0 ? "" : "+"}${exponent}`;
}

const LEADING_PLACE = 1e14;

/** Flash takes digits off the front of a float one at a time, so the last is not always the nearest. */
function significantDigits(value: number): [digits: number, exponent: number] {
  let exponent = Math.floor(Math.log10(value));
  if (shiftDecimal(value, -exponent) < 1) exponent--;
  if (shiftDecimal(value, -exponent) >= 10) exponent++;
  let rest = shiftDecimal(value, -exponent);
  let digits = 0;
  for (let count = 0; count < SIGNIFICANT_DIGITS; count++) {
    digits = digits * 10 + Math.trunc(rest);
    rest = (rest % 1) * 10;
  }
  if (rest >= 5) digits++;
  return digits < LEADING_PLACE * 10 ? [digits, exponent] : [digits / 10, exponent + 1];
}

/** Flash scales by repeated squaring, whose rounding shows in the last digit of very large and very small numbers. */
function shiftDecimal(value: number, places: number): number {
  let shifted = value;
  for (let rest = Math.abs(places), power = 10; rest > 0; rest >>= 1, power *= power) {
    if (rest & 1) shifted = places > 0 ? shifted * power : shifted / power;
  }
  return shifted;
}

const SMALLEST_INTEGER = -0x80000000;

/** Prints the integer part in a radix other than 10. */
export function integerToText(value: number, radix: number): string {
  const integer = Math.trunc(value);
  if (integer > SMALLEST_INTEGER && integer < -SMALLEST_INTEGER) return integer.toString(radix);
  // What overflows 32 bits becomes the one integer that Flash cannot negate, and its digits count down from "0".
  const digits = Array.from((-SMALLEST_INTEGER).toString(radix), (digit) => 48 - Number.parseInt(digit, radix));
  return `-${String.fromCharCode(...digits)}`;
}

const HEXADECIMAL = /^0[xX]([+-]?)([\da-fA-F]+)$/;
const OCTAL = /^([+-]?)0([0-7]+)$/;
const DECIMAL = /^[ \t\r\n]*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d*)?$/;

/** Reads a whole string as a number. Hexadecimal and octal came with SWF 6, and wrap to 32 bits. */
export function textToNumber(text: string, swfVersion: number): number {
  // Flash 4 has no NaN, and reads as much of the text as is a number.
  if (swfVersion < 5) return Number.parseFloat(text) || 0;
  if (swfVersion >= 6) {
    const hexadecimal = HEXADECIMAL.exec(text);
    if (hexadecimal) return wrappedInteger(hexadecimal[1], hexadecimal[2], 16);
    const octal = OCTAL.exec(text);
    if (octal) return wrappedInteger(octal[1], octal[2], 8);
  }
  return DECIMAL.test(text) ? Number.parseFloat(text) : NaN;
}

function wrappedInteger(sign: string, digits: string, radix: number): number {
  let value = 0;
  for (const digit of digits) value = (value * radix + Number.parseInt(digit, radix)) | 0;
  return sign === "-" ? -value | 0 : value;
}
