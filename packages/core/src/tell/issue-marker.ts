const anyMarker = '<!-- molecule-gates:v1 ';

/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
export function issueMarker(topic: string, subject: string): string {
  return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}

/** What every marker of a topic begins with. */
export function markerStart(topic: string): string {
  return `${anyMarker}${topic} `;
}

/** The markers of a topic that stand on lines of their own. */
export function markersIn(body: string, topic: string): string[] {
  return body
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.startsWith(markerStart(topic)));
}

/** What the markers of a topic name. One that was damaged by an edit names nothing. */
export function subjectsIn(body: string, topic: string): string[] {
  return markersIn(body, topic).flatMap((line) => {
    const [encoded = ''] = line.slice(markerStart(topic).length).split(' ');
    try {
      return decodeURIComponent(encoded);
    } catch {
      return [];
    }
  });
}

/** The text from its first marker on, and what a person wrote above that. A marker in a code block is only quoted. */
export function splitAtMarker(body: string): { above: string; marked: string } {
  const lines = body.split(/\r?\n/);
  let isCode = false;
  const first = lines.findIndex((line) => {
    if (/^\s*(```|~~~)[^`]*$/.test(line)) isCode = !isCode;
    return !isCode && line.trimStart().startsWith(anyMarker);
  });
  if (first < 0) return { above: body, marked: '' };
  return { above: lines.slice(0, first).join('\n'), marked: lines.slice(first).join('\n').trimStart() };
}

/** Whether this marker, or start of one, is the first in the text. */
export function isMarked(body: string, marker: string): boolean {
  return splitAtMarker(body).marked.startsWith(marker);
}
