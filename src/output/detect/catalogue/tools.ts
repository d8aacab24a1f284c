import { findIcon } from '../../brands/icons.js';
import type { Technology } from '../signals.js';
import type { Candidate, CatalogueEntry } from './entry.js';

export interface Look {
  link: string;
  /** A Simple Icons slug. By default the badge's name. */
  logo?: string | false;
  /** By default the logo's. */
  color?: string;
  label?: string;
  /** By default the technology's name. */
  message?: string;
  /** By default that name in lower-case letters and digits. */
  name?: string;
}

/** A static badge for each of these technologies that the project uses. */
export function tools(looks: Partial<Record<Technology, Look>>): CatalogueEntry {
  return ({ project }) => {
    const used = Object.entries(looks).filter(([title]) => project.technologies.some((found) => found === title));
    return Promise.all(used.map(([title, look]) => toolBadge(title, look)));
  };
}

export async function toolBadge(title: string, look: Look): Promise<Candidate> {
  const { link, label, message = title, name = title.toLowerCase().replace(/[^a-z\d]/g, '') } = look;
  const icon = look.logo === false ? undefined : await findIcon(look.logo ?? name);
  const color = look.color ?? icon?.hex ?? 'blue';
  const alt = label ? `${label}: ${message}` : message;
  return { name, alt, link, image: { kind: 'static', label, message, color, logo: icon?.slug } };
}
