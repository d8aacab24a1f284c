import { encodeUrlPart } from './escape.js';

interface StaticText {
  label?: string;
  message: string;
  color: string;
}

/** The path of a static shields.io badge, in which a lone `-` parts the fields and a lone `_` is a space. */
export function staticBadgePath({ label, message, color }: StaticText): string {
  const fields = [...(label ? [label] : []), message, color.replace(/^#/, '')];
  return `/badge/${fields.map((field) => encodeUrlPart(field.replace(/[-_]/g, '$&$&'))).join('-')}`;
}
