// The framing of git's protocol: each packet begins with its length, in four hexadecimal digits.

export const flushPacket = '0000';
export const delimiterPacket = '0001';

export function packet(text: string): string {
  return (Buffer.byteLength(text) + 4).toString(16).padStart(4, '0') + text;
}

/** The contents of the packets, without those that only mark an end. */
export function splitPackets(bytes: Buffer): Buffer[] {
  const packets: Buffer[] = [];
  for (let at = 0; at < bytes.length;) {
    const digits = bytes.toString('latin1', at, at + 4);
    const length = Math.max(4, Number.parseInt(digits, 16));
    if (!/^[\da-f]{4}$/.test(digits) || at + length > bytes.length) throw new Error("the answer is not git's");
    if (length > 4) packets.push(bytes.subarray(at + 4, at + length));
    at += length;
  }
  return packets;
}

const bands = { data: 1, messages: 2 };

/** What the packets carry in one band. Their first byte names it. */
export function bandOf(packets: readonly Buffer[], band: keyof typeof bands): Buffer {
  return Buffer.concat(packets.filter(([first]) => first === bands[band]).map((content) => content.subarray(1)));
}
