/** An encoder for streams that no tool writes. It follows the specification in big integers, and shares no code. */

/**
 * Plain LZMA with lc 3, lp 0 and pb 0. A packet is a byte, a match as `[length, distance]` with a length up to 9, or
 * `'restart'` for the range coder. A distance of 2^32 makes a marker. A literal may not follow a match.
 */
export function naiveEncode(packets) {
  const probabilities = new Map();
  const bytes = [];
  let [low, range, length, state, previous] = [0n, 0xffffffffn, 5, 0, 0];

  function narrow(skipped, width) {
    [low, range] = [low + skipped, width];
    if (range < 1n << 24n) [low, range, length] = [low << 8n, range << 8n, length + 1];
  }

  function bit(context, value) {
    const zero = probabilities.get(context) ?? 1024;
    const bound = (range >> 11n) * BigInt(zero);
    probabilities.set(context, value ? zero - (zero >> 5) : zero + ((2048 - zero) >> 5));
    narrow(value ? bound : 0n, value ? range - bound : bound);
  }

  const digitsOf = (value, count) => (count ? [...value.toString(2).padStart(count, '0')].map(Number) : []);
  const tree = (name, digits) => digits.forEach((digit, at) => bit(`${name} ${digits.slice(0, at)}`, digit));

  function restart() {
    bytes.push(...Buffer.from(low.toString(16).padStart(2 * length, '0'), 'hex'));
    [low, range, length] = [0n, 0xffffffffn, 5];
  }

  function distance(coded, matchLength) {
    const count = Math.max(0, coded.toString(2).length - 2);
    const slot = 2 * count + Math.floor(coded / 2 ** count);
    const digits = digitsOf(coded % 2 ** count, count);
    tree(`slot ${Math.min(matchLength, 5)}`, digitsOf(slot, 6));
    if (slot < 14) return tree(`near ${slot}`, digits.reverse());
    for (const digit of digits.slice(0, -4)) narrow(digit ? range >> 1n : 0n, range >> 1n);
    tree('align', digits.slice(-4).reverse());
  }

  for (const packet of packets) {
    if (packet === 'restart') {
      restart();
    } else if (typeof packet === 'number') {
      bit(`match ${state}`, 0);
      tree(`literal ${previous >> 5}`, digitsOf(packet, 8));
      previous = packet;
    } else {
      bit(`match ${state}`, 1);
      bit(`repeat ${state}`, 0);
      tree('length', digitsOf(packet[0] - 2, 4));
      distance(packet[1] - 1, packet[0]);
      if (packet[1] < 2 ** 32) state = state < 7 ? 7 : 10;
    }
  }
  restart();
  return Uint8Array.from(bytes);
}
