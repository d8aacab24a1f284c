import type { ReportContent, XmlFormat, XmlReader } from '../format.js';
import type { XmlTag } from '../input/xml-tag.js';
import type { Component } from '../report.js';

const NAMESPACE = /<bom\s[^>]*cyclonedx\.org\/schema\/bom\//;
/** Vulnerabilities that stand where the components would: a statement about them, and no inventory. */
const ONLY_VULNERABILITIES = /(?:<bom\s[^>]*>|<\/metadata>)\s*(?:<components\s*\/>\s*)?<vulnerabilities>/;

export const cyclonedxXml: XmlFormat = {
  name: 'cyclonedx-xml',
  topic: 'sbom',
  syntax: 'xml',
  roots: ['bom'],
  marker: new RegExp(`^(?!.*?${ONLY_VULNERABILITIES.source}).*?${NAMESPACE.source}`, 's'),
  reader: () => new CyclonedxReader(),
};

/** The text of a component's elements, by their names. */
type Fields = Record<string, string>;

interface OpenElement {
  /** It is the root, or is reached from there through components alone: not through `metadata` or `pedigree`. */
  isInInventory: boolean;
  fields?: Fields;
}

class CyclonedxReader implements XmlReader {
  readonly textElements = ['group', 'name', 'version', 'purl'];
  private readonly components: Fields[] = [];
  private readonly subjects: Fields[] = [];
  /** By depth. */
  private readonly elements: OpenElement[] = [];

  open(tag: XmlTag): void {
    const { name, parent, depth } = tag;
    const isComponent = name === 'component';
    const isBelowInventory = this.elements[depth - 1]?.isInInventory === true;
    const isInInventory = depth === 0 || (isBelowInventory && (isComponent || name === 'components'));
    const fields = isComponent ? {} : undefined;
    this.elements[depth] = { isInInventory, fields };
    if (!fields) return;
    if (parent === 'metadata') this.subjects.push(fields);
    else if (isInInventory && !tag.is('type', 'file')) this.components.push(fields);
  }

  text(text: string, { name, depth }: XmlTag): void {
    const fields = this.elements[depth - 1]?.fields;
    if (fields) fields[name] = text;
  }

  finish(): ReportContent {
    return { kind: 'sbom', components: this.components.map(componentOf), subjects: this.subjects.map(componentOf) };
  }
}

function componentOf({ group, name, version = '', purl = '' }: Fields): Component {
  return { url: purl, name: [group, name].filter(Boolean).join('/'), version };
}
