import { inertJson } from './inert-text';
import { toJson } from './render-json';
import { renderMarkdown } from './render-markdown';
import { toSarif } from './render-sarif';
import { renderText } from './render-text';
import type { Report } from './report';

export const formats = ['text', 'json', 'markdown', 'sarif'] as const;
export type Format = (typeof formats)[number];

export function render(report: Report, format: Format, coloured = false): string {
  switch (format) {
    case 'text':
      return renderText(report, coloured);
    case 'json':
      return inertJson(toJson(report), 2);
    case 'markdown':
      return renderMarkdown(report);
    case 'sarif':
      return inertJson(toSarif(report), 2);
  }
}
