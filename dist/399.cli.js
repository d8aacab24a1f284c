"use strict";
exports.id = 399;
exports.ids = [399];
exports.modules = {

/***/ 2839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ parseDocument),
  i: () => (/* binding */ withText)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/text-file.ts
var text_file = __webpack_require__(5451);
// EXTERNAL MODULE: ./src/readme/find.ts
var find = __webpack_require__(971);
// EXTERNAL MODULE: ./src/render/markup.ts
var markup = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/readme/lines.ts
var readme_lines = __webpack_require__(4773);
;// CONCATENATED MODULE: ./src/readme/readers/asciidoc.ts


/** Opens a listing, a literal, a passthrough or a comment block, which only the same line closes. */
const VERBATIM_FENCE = /^(?:-{4,}$|\.{4,}$|\+{4,}$|\/{4,}$|```)/;
const ATTRIBUTE_ENTRY = /^:(!?\w[\w-]*!?):(?:\s|$)/;
const CONDITION = /^(ifn?def|ifeval|endif)::[^[]*\[(.*)\]$/;
/** It also matches one that breaks off, so that no text is scanned twice. Only a whole one has the third group. */
const IMAGE_MACRO = /(?<![\\\w`+])image::?([^\s:[][^\s[]*)(?:\[([^\]]*(?:(?<=\\)\][^\]]*)*)(\])?)?/g;
/** Attributes can be defined by one another, and so grow without bound. No URL that works is longer. */
const LONGEST_VALUE = 8192;
function readAsciidoc(text) {
    const lines = withoutVerbatim((0,readme_lines/* splitLines */.uz)(text));
    const comments = [];
    const images = [];
    const attributes = new Map();
    let isInTable = false;
    for (const line of lines) {
        const entry = ATTRIBUTE_ENTRY.exec(line.text);
        if (line.text.startsWith('|==='))
            isInTable = !isInTable;
        else if (entry?.[1])
            attributes.set(entry[1], expand(line.text.slice(entry[0].length).trim(), attributes));
        else if (line.text.startsWith('//'))
            comments.push({ start: line.start, end: line.end, text: line.text.slice(2).trim() });
        else
            images.push(imagesIn(line, attributes, isInTable || line.isConditional));
    }
    return { comments, images: images.flat(), definitions: [], blockOffset: headerEnd(lines) };
}
function withoutVerbatim(lines) {
    const kept = [];
    let closing;
    let conditions = 0;
    for (const [index, line] of lines.entries()) {
        const text = line.text.trimEnd();
        if (closing !== undefined) {
            if (text === closing)
                closing = undefined;
            if (closing !== undefined || text)
                continue;
        }
        closing = verbatimEnd(text, lines[index - 1]?.text.trimEnd() ?? '');
        const [, directive, content] = CONDITION.exec(text) ?? [];
        if (directive === 'endif')
            conditions = Math.max(0, conditions - 1);
        else if (directive === 'ifeval' || (directive && !content))
            conditions += 1;
        if (closing === undefined)
            kept.push({ ...line, text, isConditional: conditions > 0 });
    }
    return kept;
}
/** The line that ends the verbatim text that `text` starts, if it starts any. A literal paragraph ends at a blank. */
function verbatimEnd(text, above) {
    const fence = VERBATIM_FENCE.exec(text)?.[0];
    if (fence)
        return fence.startsWith('-') && underlines(text, above) ? undefined : fence;
    const isIndented = !above && /^\s+[^\s*.-]/.test(text);
    return isIndented || (text && /^\[(?:source|listing|literal)(?:,.*)?\]$/.test(above)) ? '' : undefined;
}
/** In the older form of a heading, the second line is as long as the first, give or take one character. */
function underlines(line, heading) {
    return /^[\p{L}\d]/u.test(heading) && !/[:.]$/.test(heading) && Math.abs(line.length - heading.length) <= 1;
}
function expand(text, attributes) {
    let room = LONGEST_VALUE;
    return text.replace(/\{([\w-]+)\}/g, (reference, name) => {
        const value = attributes.get(name) ?? reference;
        room -= value.length;
        return room < 0 ? reference : value;
    });
}
function imagesIn(line, attributes, isAnchored) {
    const resolve = (text) => expand(text, attributes)
        .replace(/\\(?=--|[\]"])/g, '')
        .replace(/&#(\d{2,3});/g, (_, code) => String.fromCharCode(Number(code)));
    const macros = [...line.text.matchAll(IMAGE_MACRO)].filter((match) => match[3]);
    return macros.map(({ 0: macro, 1: target = '', 2: list = '', index }) => {
        const start = line.start + index;
        const end = start + macro.length;
        const listStart = end - 1 - list.length;
        const { alt = '', link } = parseAttributes(list);
        const emptyAlt = /^(?:""|\s*)(?=,|$)/.exec(list)?.[0];
        return {
            start,
            end,
            url: resolve(target),
            alt: resolve(alt),
            link: link && resolve(link),
            definitions: [],
            // In a link's text, as in `https://example.com[image:a.svg[]]`, the image is all that shows the link.
            isAnchored: isAnchored || line.text[index - 1] === '[' || macro.includes('{'),
            withAlt: (text) => ({
                start: listStart,
                end: listStart + (emptyAlt?.length ?? 0),
                text: (0,markup/* asciidocValue */.pv)(text) + (emptyAlt === undefined ? ', ' : ''),
            }),
        };
    });
}
/** The first attribute, if it has no name, is the alt text. */
function parseAttributes(list) {
    const entries = `,${list}`.matchAll(/,\s*(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^,]*))/g);
    return Object.fromEntries([...entries].map(([, name, double, single, bare], position) => [
        name ?? (position === 0 ? 'alt' : position),
        (double ?? single ?? bare ?? '').trim(),
    ]));
}
/** The header is the title and the lines right under it, or else the attributes that open the file. */
function headerEnd(lines) {
    const heading = lines.findIndex((line, index) => /^(=+|#+) /.test(line.text) || isOldTitle(line, lines[index + 1]));
    const hasTitle = heading >= 0 && !/^(==|##)/.test(lines[heading]?.text ?? '');
    if (!hasTitle && !ATTRIBUTE_ENTRY.test(lines[0]?.text ?? ''))
        return 0;
    const first = hasTitle ? heading : 0;
    let end = 0;
    for (const [index, line] of lines.slice(first).entries()) {
        // Right under the title, a row of `=` is its underline and not a block's fence.
        const startsBody = !line.text || /^(?:==+ |\|===|\[)/.test(line.text) || (index > 1 && line.text.startsWith('===='));
        if (startsBody && !line.isConditional)
            break;
        if (!line.isConditional)
            end = line.next;
    }
    return end;
}
function isOldTitle(line, next) {
    return next !== undefined && /^={2,}$/.test(next.text) && underlines(next.text, line.text);
}

// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/readme/readers/html.ts
var html = __webpack_require__(6244);
;// CONCATENATED MODULE: ./src/readme/readers/markdown-parts.ts



const LEAF_TYPES = {
    paragraph_open: 'paragraph',
    heading_open: 'heading',
    tr_open: 'row',
    html_block: 'html',
    fence: 'code',
    code_block: 'code',
};
const blockParser = (0,markdown_it/* default */.A)({ html: true });
// Each bracket that never closes is scanned once for every level of nesting, and a linked image needs only a few.
const inlineParser = (0,markdown_it/* default */.A)({ html: true, maxNesting: 10 });
for (const parser of [blockParser, inlineParser])
    parser.normalizeLink = (url) => url;
// markdown-it records no position inside a block, so one rule runs all the others and notes what each one consumed.
const spans = new WeakMap();
const inlineRules = inlineParser.inline.ruler.getRules('');
inlineParser.inline.ruler.push('located', (state, silent) => {
    const start = state.pos;
    const count = state.tokens.length;
    if (!inlineRules.some((rule) => rule(state, silent)))
        return false;
    const token = state.tokens.at(-1);
    if (token && state.tokens.length > count)
        spans.set(token, { start, end: state.pos });
    return true;
});
inlineParser.inline.ruler.enableOnly('located');
/** The blocks of the Markdown that starts at `from`, with every position counted from the start of `text`. */
function parseMarkdown(text, from) {
    // Each replacement keeps the length, so that positions stay true.
    const source = text.slice(from).replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
    const lines = (0,readme_lines/* splitLines */.uz)(source);
    const spanOf = ([first, after]) => ({
        start: from + (lines[first]?.start ?? 0),
        end: from + (lines[after - 1]?.next ?? source.length),
    });
    const env = {};
    const tokens = [];
    blockParser.block.parse(source, blockParser, env, tokens);
    const definitions = new Map();
    for (const { type, map, meta } of tokens) {
        if (type !== 'reference_definition' || !map || definitions.has(meta?.label))
            continue;
        const { start, end } = spanOf(map);
        const name = String(meta?.label).toLowerCase();
        definitions.set(meta?.label, { name, start, end: start + text.slice(start, end).trimEnd().length });
    }
    const leaves = [];
    for (const { type: tokenType, map, tag, level } of tokens) {
        const type = LEAF_TYPES[tokenType];
        if (!type || !map)
            continue;
        const span = spanOf(map);
        const written = source.slice(span.start - from, span.end - from);
        const content = level > 0 ? written.replace(/^[ \t>]+/gm, (quoting) => ' '.repeat(quoting.length)) : written;
        const scan = () => type === 'html' ? (0,html/* scanHtml */.L)(content, span.start) : scanInline(content, span.start, env, definitions);
        leaves.push({ type, tag, isNested: level > 0, parts: type === 'code' ? [] : scan(), ...span });
    }
    return { leaves, definitions: [...definitions.values()] };
}
function scanInline(content, offset, env, definitions) {
    if (!/!\[|</.test(content))
        return [{ kind: 'text', start: offset, end: offset + content.length }];
    const parsed = [];
    inlineParser.inline.parse(content, inlineParser, env, parsed);
    const tokens = parsed.filter((token) => token.type !== 'softbreak' && (token.type !== 'text' || !(0,readme_lines/* isBlank */.z3)(token.content)));
    let opened = 0;
    return tokens.flatMap((token, index) => {
        const { start, end } = spans.get(token) ?? { start: 0, end: 0 };
        const span = { start: offset + start, end: offset + end };
        switch (token.type) {
            case 'html_inline':
                return (0,html/* scanHtml */.L)(token.content, span.start);
            case 'image': {
                const definition = definitions.get(token.meta?.label);
                return [{ kind: 'image', url: String(token.attrGet('src')), alt: plainText(token), definition, ...span }];
            }
            case 'link_open':
                opened = index;
                return [];
            case 'link_close': {
                const opening = tokens[opened];
                const definition = definitions.get(opening?.meta?.label);
                const url = String(opening?.attrGet('href'));
                return [{ kind: 'link', url, isOneImage: index === opened + 2, definition, ...span }];
            }
            default:
                return token.content ? [{ kind: 'text', ...span }] : [];
        }
    });
}
function plainText({ type, children, content }) {
    if (children)
        return children.map(plainText).join('');
    return type === 'softbreak' || type === 'hardbreak' ? ' ' : content;
}

;// CONCATENATED MODULE: ./src/readme/readers/markdown-title.ts
/** More blocks of text than this above a heading make it a section's, unless no other heading is of the first level. */
const MOST_TEXT_ABOVE_TITLE = 2;
/** Elements that a block of badges must not land in. A `<div>` is none: whole READMEs stand in one. */
const CONFINING = new Set([
    'h1',
    'h2',
    'h3',
    'h4',
    'h5',
    'h6',
    'table',
    'a',
    'details',
    'ul',
    'ol',
    'blockquote',
    'pre',
]);
/** The block that holds the README's title, if it has one. */
function findTitle(leaves) {
    const [first, second] = leaves.filter((leaf) => headingsIn(leaf).includes('h1'));
    if (first) {
        const textAbove = leaves.slice(0, leaves.indexOf(first)).filter(hasText);
        if (!second || textAbove.length <= MOST_TEXT_ABOVE_TITLE)
            return first;
    }
    const opening = leaves.find((leaf) => leaf.type === 'code' || leaf.parts.some(({ kind }) => kind !== 'comment'));
    return opening && headingsIn(opening).length > 0 ? opening : undefined;
}
/** The end of the title's block, or of the one that closes the table or the link that the title stands in. */
function offsetAfter(title, leaves) {
    let depth = 0;
    for (const leaf of leaves) {
        for (const part of leaf.parts) {
            if (part.kind === 'open' && CONFINING.has(part.name))
                depth += 1;
            if (part.kind === 'close' && CONFINING.has(part.name))
                depth = Math.max(0, depth - 1);
        }
        if (leaf.start >= title.start && depth === 0 && !leaf.isNested)
            return leaf.end;
    }
    return title.end;
}
function headingsIn({ type, tag, isNested, parts }) {
    if (isNested)
        return [];
    if (type === 'heading')
        return [tag];
    return parts.flatMap((part) => (part.kind === 'open' && /^h[1-6]$/.test(part.name) ? [part.name] : []));
}
function hasText({ type, parts }) {
    return type === 'code' || parts.some(({ kind }) => kind === 'text');
}

;// CONCATENATED MODULE: ./src/readme/readers/markdown.ts





function readMarkdown(text) {
    const top = frontMatterEnd(text);
    const { leaves, definitions } = parseMarkdown(text, top);
    const title = findTitle(leaves);
    return {
        comments: leaves.flatMap((leaf) => commentsIn(leaf)),
        images: findImages(leaves, title),
        definitions,
        blockOffset: title ? offsetAfter(title, leaves) : top,
    };
}
/** YAML between `---` lines or TOML between `+++` lines. Without any key in between, those are rules. */
function frontMatterEnd(text) {
    const fence = /^(---|\+\+\+)[ \t]*[\r\n]/.exec(text)?.[1];
    if (!fence)
        return 0;
    const lines = (0,readme_lines/* splitLines */.uz)(text).slice(1);
    const closing = lines.findIndex((line) => [fence, '...'].includes(line.text.trimEnd()));
    const opening = lines.slice(0, closing).find((line) => !(0,readme_lines/* isBlank */.z3)(line.text) && !line.text.startsWith('#'));
    const hasKeys = closing === 0 || /^\s*(?:[\w"'][^:=]*[:=]|\[[\w.]+\]\s*$)/.test(opening?.text ?? '');
    return hasKeys ? (lines[closing]?.next ?? 0) : 0;
}
function commentsIn(leaf) {
    const comments = [];
    const opening = leaf.parts.find(({ kind }) => kind !== 'text' || !leaf.isNested);
    const isRaw = leaf.type === 'html' && opening?.kind !== 'comment';
    const within = isRaw ? 'html' : leaf.type === 'html' && !leaf.isNested ? undefined : 'markdown';
    let isInCode = false;
    for (const part of leaf.parts) {
        if ('name' in part && (part.name === 'pre' || part.name === 'code'))
            isInCode = part.kind === 'open';
        if (part.kind === 'comment' && !isInCode)
            comments.push({ start: part.start, end: part.end, text: part.text, within });
    }
    return comments;
}
const ANCHORING = new Set(['table', 'ul', 'ol', 'blockquote', 'summary', 'h2', 'h3', 'h4', 'h5', 'h6']);
function findImages(leaves, title) {
    const images = [];
    let anchors = 0;
    const subsections = leavesInSubsections(leaves.filter((leaf) => leaf !== title));
    for (const leaf of leaves) {
        const isInSubsection = subsections.has(leaf);
        // A title that is nothing but images would be left empty.
        const needsImages = leaf.type === 'heading' && (leaf !== title || !leaf.parts.some(({ kind }) => kind === 'text'));
        for (const [index, part] of leaf.parts.entries()) {
            if ('name' in part && ANCHORING.has(part.name))
                anchors = Math.max(0, anchors + (part.kind === 'open' ? 1 : -1));
            const image = imageOf(part, leaf.isNested || needsImages || isInSubsection || anchors > 0);
            if (image)
                images.push({ ...withWrappers(image, leaf.parts, index), isInSubsection });
        }
    }
    return images;
}
/** Before the first section, a small heading is a motto and starts none. */
function leavesInSubsections(leaves) {
    const found = new Set();
    let place = 'top';
    for (const leaf of leaves) {
        if (leaf.type === 'heading' && !leaf.isNested) {
            if (['h1', 'h2'].includes(leaf.tag))
                place = 'section';
            else if (place === 'section')
                place = 'subsection';
        }
        if (place === 'subsection')
            found.add(leaf);
    }
    return found;
}
function imageOf(part, isAnchored) {
    const { start, end } = part;
    if (part.kind === 'image') {
        const { url, alt, definition } = part;
        const withAlt = (text) => ({ start: start + 2, end: start + 2, text: (0,support_escape/* escapeMarkdown */.FV)(text) });
        return { start, end, url, alt: alt.trim(), definitions: definition ? [definition] : [], isAnchored, withAlt };
    }
    if (!isOpening(part, 'img'))
        return undefined;
    const [src, alt] = [part.attributes.get('src'), part.attributes.get('alt')];
    if (!src)
        return undefined;
    const withAlt = (text) => alt
        ? { start: alt.start, end: alt.end, text: `alt="${(0,markup/* htmlValue */.v1)(text)}"` }
        : { start: src.end, end: src.end, text: ` alt="${(0,markup/* htmlValue */.v1)(text)}"` };
    return { start, end, url: src.value.trim(), alt: alt?.value.trim() ?? '', definitions: [], isAnchored, withAlt };
}
/** Widens the image at `index` to the `<picture>` and the link that hold it alone. */
function withWrappers(image, parts, index) {
    let [first, last] = [index, index];
    if (isClosing(parts[last + 1], 'picture')) {
        let opening = first - 1;
        while (isOpening(parts[opening], 'source'))
            opening -= 1;
        if (isOpening(parts[opening], 'picture'))
            [first, last] = [opening, last + 1];
    }
    const [before, after] = [parts[first - 1], parts[last + 1]];
    if (after?.kind === 'link' && after.isOneImage && after.start < image.start) {
        const definitions = [...image.definitions, ...(after.definition ? [after.definition] : [])];
        return { ...image, start: after.start, end: after.end, link: after.url, definitions };
    }
    if (isOpening(before, 'a') && after && isClosing(after, 'a')) {
        return { ...image, start: before.start, end: after.end, link: before.attributes.get('href')?.value };
    }
    return { ...image, start: parts[first]?.start ?? image.start, end: parts[last]?.end ?? image.end };
}
function isOpening(part, name) {
    return part?.kind === 'open' && part.name === name;
}
function isClosing(part, name) {
    return part?.kind === 'close' && part.name === name;
}

;// CONCATENATED MODULE: ./src/readme/readers/rst.ts

/** Directives whose body is not reStructuredText. */
const LITERAL_DIRECTIVES = new Set(['code', 'code-block', 'sourcecode', 'parsed-literal', 'raw', 'math', 'doctest']);
/** `.. image:: url` or `.. |name| image:: url`, perhaps after the bullets of a list or a table. */
const DIRECTIVE = /^([ \t]*(?:[*+-] +)*)\.\. +(?:\|([^|]+)\| +)?([\w-]+) ?::(?:\s|$)/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/;
function readRst(text) {
    const lines = (0,readme_lines/* splitLines */.uz)(text);
    const comments = [];
    const images = [];
    const substitutions = new Map();
    const prose = [];
    for (let index = 0, line = lines[0]; line; line = lines[index]) {
        const { kind, name, column } = classify(line);
        const after = kind === 'text' ? index + 1 : blockEnd(lines, index, column);
        if (kind === 'comment' && (0,readme_lines/* isBlank */.z3)(lines.slice(index + 1, after).reduce((all, next) => all + next.text, ''))) {
            comments.push({ start: line.start + column, end: line.end, text: line.text.slice(column + 2).trim() });
        }
        if (kind === 'image') {
            const image = readImage(line, lines.slice(index + 1, after), column, text);
            if (name)
                substitutions.set(name, { ...image, name });
            else
                images.push(image);
        }
        if (kind === 'text' || kind === 'literal')
            prose.push(line);
        index = after;
    }
    const uses = prose.flatMap((line) => substitutedImages(line, substitutions));
    return {
        comments,
        images: [...images, ...uses].sort((a, b) => a.start - b.start),
        definitions: [...substitutions.values()],
        blockOffset: offsetAfterTitle(lines),
    };
}
function classify({ text }) {
    const [, lead, name, directive] = DIRECTIVE.exec(text) ?? [];
    if (lead !== undefined && directive) {
        const column = lead.length;
        if (directive === 'image')
            return { kind: 'image', column, name: name?.toLowerCase() };
        return { kind: name || LITERAL_DIRECTIVES.has(directive) ? 'opaque' : 'text', column };
    }
    const column = (0,readme_lines/* indentOf */._j)(text);
    const content = text.trim();
    if (content.startsWith('.. '))
        return { kind: 'comment', column };
    const bullets = /^(?:(?:[*+-]|\d+\.) +)*/.exec(content)?.[0].length ?? 0;
    return { kind: content.endsWith('::') ? 'literal' : 'text', column: column + bullets };
}
/** The index after the last line that is indented past `column`, from the one after `index` on. */
function blockEnd(lines, index, column) {
    let end = index + 1;
    for (let next = end, line = lines[next]; line; line = lines[++next]) {
        if ((0,readme_lines/* isBlank */.z3)(line.text))
            continue;
        if ((0,readme_lines/* indentOf */._j)(line.text) <= column)
            break;
        end = next + 1;
    }
    return end;
}
function readImage(first, rest, column, text) {
    const argument = [first.text.slice(first.text.indexOf('::') + 2)];
    const options = new Map();
    let value = argument;
    for (const line of rest) {
        const option = /^\s+:([\w-]+):(?=\s|$)/.exec(line.text);
        if (option?.[1]) {
            value = [];
            options.set(option[1], { line, value });
        }
        value.push(line.text.slice(option?.[0].length).trim());
    }
    const { end } = rest.at(-1) ?? first;
    const link = options.get('target')?.value.join('');
    const emptyAlt = options.get('alt')?.line;
    const indent = ' '.repeat(rest[0] ? (0,readme_lines/* indentOf */._j)(rest[0].text) : column + 3);
    const lineEnd = text.slice(first.end, first.next) || '\n';
    return {
        start: first.start + column,
        end,
        url: argument.join('').replace(/\s/g, ''),
        alt: options.get('alt')?.value.join(' ').trim() ?? '',
        link,
        definitions: [],
        isAnchored: column > 0 || Boolean(link?.endsWith('_')),
        withAlt: (alt) => emptyAlt
            ? { start: emptyAlt.end, end: emptyAlt.end, text: ` ${alt}` }
            : { start: end, end, text: `${lineEnd}${indent}:alt: ${alt}` },
    };
}
/** Each `|name|` that stands for an image. One that ends in `_` takes its link from a target, so it cannot move. */
function substitutedImages(line, substitutions) {
    const isIndented = (0,readme_lines/* indentOf */._j)(line.text) > 0;
    return [...line.text.matchAll(/``[^`]+``|\|([^|\s][^|]*)\|(_{0,2})/g)].flatMap(({ 0: use, 1: name, 2: link, index }) => {
        const image = name && substitutions.get(name.toLowerCase());
        if (!image)
            return [];
        const start = line.start + index;
        return [
            {
                ...image,
                start,
                end: start + use.length,
                definitions: [image],
                isAnchored: image.isAnchored || isIndented || Boolean(link),
            },
        ];
    });
}
/** The first heading is the title if no text precedes it, or if no other heading has its adornment. */
function offsetAfterTitle(lines) {
    const headings = lines.flatMap((_, index) => headingAt(lines, index) ?? []);
    const [first] = headings;
    if (!first)
        return 0;
    const hasTextAbove = lines.slice(0, first.top).some(({ text }) => /^[^\s.|:]/.test(text));
    if (hasTextAbove && headings.some((other) => other !== first && other.style === first.style))
        return 0;
    return lines[docinfoEnd(lines, first.underline + 1) - 1]?.next ?? 0;
}
function headingAt(lines, index) {
    const [above = '', title = '', underline = ''] = [-1, 0, 1].map((step) => lines[index + step]?.text.trimEnd());
    if (!ADORNMENT.test(underline) || !title || ADORNMENT.test(title))
        return undefined;
    if (underline.length < Math.min(4, title.length))
        return undefined;
    if (above === underline)
        return { top: index - 1, underline: index + 1, style: underline.slice(0, 2) };
    return (0,readme_lines/* indentOf */._j)(title) === 0 ? { top: index, underline: index + 1, style: underline.slice(0, 1) } : undefined;
}
/** Fields such as `:Author:` describe the document only while they directly follow its title. */
function docinfoEnd(lines, from) {
    let end = from;
    for (let index = from, line = lines[index]; line; line = lines[index]) {
        if ((0,readme_lines/* isBlank */.z3)(line.text))
            index += 1;
        else if (/^:[^:]+:(\s|$)/.test(line.text))
            index = end = blockEnd(lines, index, 0);
        else
            break;
    }
    return end;
}

;// CONCATENATED MODULE: ./src/readme/document.ts






const READERS = {
    markdown: readMarkdown,
    rst: readRst,
    asciidoc: readAsciidoc,
};
const MOST_BYTES = 5 * 1024 * 1024;
function parseDocument(bytes, path) {
    if (bytes.length > MOST_BYTES) {
        throw new errors/* UserError */.yo('readme-too-large', `${path} is over the limit of 5 MB.`, 'Move part of it to other files.');
    }
    const file = withLineFeeds((0,text_file/* decodeTextFile */.k)(bytes));
    const markup = (0,find/* markupOf */.C)(path) ?? 'markdown';
    return { path, markup, ...file, ...READERS[markup](file.text) };
}
/** A file whose lines all end in a carriage return alone is edited with line feeds, and written back without. */
function withLineFeeds(file) {
    if (file.text.includes('\n') || !file.text.includes('\r'))
        return file;
    return {
        ...file,
        text: file.text.replaceAll('\r', '\n'),
        eol: '\n',
        encode: (text) => file.encode(text.replaceAll('\n', '\r')),
    };
}
/** The document after an edit. */
function withText(document, text) {
    return text === document.text ? document : { ...document, text, ...READERS[document.markup](text) };
}


/***/ }),

/***/ 971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ markupOf),
/* harmony export */   O: () => (/* binding */ findReadme)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Where GitHub looks for the README to show, in its order. */
const FOLDERS = ['.github', '', 'docs'];
const MARKUPS = new Map([
    ...['.md', '.markdown', '.mdown', '.mkdn', '.mkd'].map((extension) => [extension, 'markdown']),
    ...['.rst', '.rest'].map((extension) => [extension, 'rst']),
    ...['.adoc', '.asciidoc', '.asc'].map((extension) => [extension, 'asciidoc']),
]);
/** The best first. GitHub also shows those from `.org` on, but a block cannot be written in them. */
const EXTENSIONS = [
    ...MARKUPS.keys(),
    '.org',
    '.textile',
    '.rdoc',
    '.pod',
    '.creole',
    '.mediawiki',
    '.wiki',
    '.txt',
    '',
];
function markupOf(path) {
    return MARKUPS.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase());
}
/** The README at `path`, or else the one that GitHub shows, or else the place for a new one. */
async function findReadme(tree, path) {
    if (path)
        return { path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path), bytes: await tree.read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path)) };
    for (const folder of FOLDERS) {
        const names = (await tree.list(folder)).filter((entry) => !entry.isFolder).map((entry) => entry.name);
        const [name] = EXTENSIONS.flatMap((extension) => names.filter((name) => name.toLowerCase() === `readme${extension}`));
        if (name)
            return findReadme(tree, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name));
    }
    return { path: 'README.md', bytes: undefined };
}


/***/ }),

/***/ 4773:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ textBefore),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   bC: () => (/* binding */ lineNumberAt),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/** A text that ends in a line end has an empty last line, so every offset lies in a line. */
function splitLines(text) {
    const lines = [];
    let start = 0;
    for (const { index: end, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
        lines.push({ start, end, text: text.slice(start, end), next: end + lineEnd.length });
        start = end + lineEnd.length;
    }
    lines.push({ start, end: text.length, text: text.slice(start), next: text.length });
    return lines;
}
/** The number, from 1, of the line in which `offset` lies. */
function lineNumberAt(lines, offset) {
    return lastIndexFrom(lines, offset) + 1;
}
/** Whether `inner` lies in one of `spans`, which are in order and do not overlap. */
function isWithin(spans, inner) {
    const outer = spans[lastIndexFrom(spans, inner.start)];
    return outer !== undefined && outer.start <= inner.start && inner.end <= outer.end;
}
function lastIndexFrom(spans, offset) {
    let [low, high] = [0, spans.length - 1];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if ((spans[middle]?.start ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
/** What precedes `offset` on its line. */
function textBefore(text, offset) {
    let start = offset;
    while (start > 0 && !'\r\n'.includes(text.charAt(start - 1)))
        start -= 1;
    return text.slice(start, offset);
}
function isBlank(text) {
    return !/[^ \t\r\n]/.test(text);
}
function indentOf(text) {
    return text.length - text.trimStart().length;
}


/***/ }),

/***/ 101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ END_MARKER),
/* harmony export */   Bm: () => (/* binding */ findBrandBlocks),
/* harmony export */   Nf: () => (/* binding */ brandSpans),
/* harmony export */   P_: () => (/* binding */ findBlock),
/* harmony export */   sI: () => (/* binding */ START_MARKER)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4773);


const START_MARKER = 'BADGES:START';
const END_MARKER = 'BADGES:END';
/** The badge block, under the product's markers or under another tool's for the same job. */
function findBlock(document) {
    const [block, second] = pairMarkers(document, (text) => /^(?:badges(?::\s*|-)(?:start|begin)|(?:start|begin)[:-]badges)$/i.test(text), (text) => /^(?:badges(?::\s*|-)end|end[:-]badges)$/i.test(text));
    if (second)
        throw markerError(document, second.opening, 'starts a second badge block', 'Keep one pair of markers.');
    return block;
}
const BRAND_MARKER = /^(start|end) (?:badge-publisher|chipwolf\/badgesort) (\S+)$/i;
function findBrandBlocks(document, id) {
    const isMarker = (side) => (text) => {
        const match = BRAND_MARKER.exec(text);
        return match?.[1]?.toLowerCase() === side && match[2] === id;
    };
    return pairMarkers(document, isMarker('start'), isMarker('end'));
}
/** What lies between the markers of brand blocks, whatever their ids. A lone marker is not this caller's fault to report. */
function brandSpans({ comments }) {
    const markers = comments.filter(({ text }) => BRAND_MARKER.test(text));
    return markers.flatMap((marker, index) => {
        const next = markers[index + 1];
        return next && /^start/i.test(marker.text) && /^end/i.test(next.text)
            ? [{ start: marker.end, end: next.start }]
            : [];
    });
}
function pairMarkers(document, isStart, isEnd) {
    const regions = [];
    let opening;
    for (const comment of document.comments) {
        if (isStart(comment.text)) {
            if (opening)
                break;
            opening = comment;
        }
        else if (isEnd(comment.text)) {
            if (!opening)
                throw markerError(document, comment, 'has no start marker before it', PAIR_THEM);
            regions.push({ opening, closing: comment, start: opening.end, end: comment.start });
            opening = undefined;
        }
    }
    if (opening)
        throw markerError(document, opening, 'has no end marker after it', PAIR_THEM);
    return regions;
}
const PAIR_THEM = 'Put the start marker above the badges and the end marker below them, outside code, or remove both.';
function markerError({ path, text }, marker, fault, hint) {
    const line = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineNumberAt */ .bC)((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text), marker.start);
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('bad-markers', `${path}:${line}: the marker "${marker.text}" ${fault}.`, hint);
}


/***/ }),

/***/ 6244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ scanHtml)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5455);

/**
 * The tags, comments and visible text of a piece of HTML that starts at `offset` in its file.
 * It uses the tokenizer alone, because Markdown may stand between an element's two tags.
 */
function scanHtml(html, offset) {
    const parts = [];
    const span = (start, end) => ({ start: offset + start, end: offset + end });
    const nameAt = (start, end) => html.slice(start, end).toLowerCase();
    const ignore = () => { };
    let tag = { name: '', start: 0, attributes: new Map() };
    let attribute = { name: '', start: 0, value: '' };
    const endTag = (last) => void parts.push({ kind: 'open', ...tag, ...span(tag.start, last + 1) });
    const tokenizer = new htmlparser2__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({}, {
        onopentagname(start, end) {
            tag = { name: nameAt(start, end), start: start - 1, attributes: new Map() };
        },
        onattribname(start, end) {
            attribute = { name: nameAt(start, end), start, value: '' };
        },
        onattribdata(start, end) {
            attribute.value += html.slice(start, end);
        },
        onattribentity(codePoint) {
            attribute.value += String.fromCodePoint(codePoint);
        },
        onattribend(_quote, end) {
            const { name, start, value } = attribute;
            if (!tag.attributes.has(name))
                tag.attributes.set(name, { value, ...span(start, end) });
        },
        onopentagend: endTag,
        onselfclosingtag: endTag,
        onclosetag(start, end) {
            parts.push({ kind: 'close', name: nameAt(start, end), ...span(start - 2, html.indexOf('>', end) + 1 || end) });
        },
        oncomment(start, last, dashes) {
            if (!html.startsWith('<!--', start - 4) || html[last] !== '>')
                return;
            parts.push({ kind: 'comment', text: html.slice(start, last - dashes).trim(), ...span(start - 4, last + 1) });
        },
        ontext(start, end) {
            if (html.slice(start, end).trim())
                parts.push({ kind: 'text', ...span(start, end) });
        },
        ontextentity: ignore,
        oncdata: ignore,
        ondeclaration: ignore,
        onprocessinginstruction: ignore,
        onend: ignore,
    });
    tokenizer.write(html);
    tokenizer.end();
    return parts;
}


/***/ }),

/***/ 5451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ sniffEncoding),
/* harmony export */   k: () => (/* binding */ decodeTextFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7700);


/** The encoding that a file's first bytes show: by a byte-order mark, or by the zero bytes of ASCII in UTF-16. */
function sniffEncoding(head) {
    const [first, second, third, fourth] = head;
    if (first === 0xef && second === 0xbb && third === 0xbf)
        return { encoding: 'utf-8', markLength: 3 };
    if (first === 0xff && second === 0xfe)
        return { encoding: 'utf-16le', markLength: 2 };
    if (first === 0xfe && second === 0xff)
        return { encoding: 'utf-16be', markLength: 2 };
    if (first && second === 0 && third && fourth === 0)
        return { encoding: 'utf-16le', markLength: 0 };
    if (first === 0 && second && third === 0 && fourth)
        return { encoding: 'utf-16be', markLength: 0 };
    return { encoding: 'utf-8', markLength: 0 };
}
/** Reads UTF-8 and UTF-16. Anything else is taken as Windows-1252, which gives every byte back unchanged. */
function decodeTextFile(bytes) {
    const { encoding, markLength } = sniffEncoding(bytes);
    // A tool that knows no UTF-16 may have left one more byte at the end.
    const end = bytes.length - (encoding === 'utf-8' ? 0 : bytes.length % 2);
    const body = bytes.subarray(markLength, end);
    const codec = encoding === 'utf-8' && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body) ? WINDOWS_1252 : CODECS[encoding];
    const text = codec.decode(body);
    const crlfCount = text.split('\r\n').length - 1;
    return {
        text,
        isUnicode: codec !== WINDOWS_1252,
        eol: crlfCount * 2 > text.split('\n').length - 1 ? '\r\n' : '\n',
        encode: (edited) => Buffer.concat([bytes.subarray(0, markLength), codec.encode(edited), bytes.subarray(end)]),
    };
}
const CODECS = {
    'utf-8': { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) },
    'utf-16le': { decode: (bytes) => bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') },
    'utf-16be': {
        decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
        encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    },
};
// Node 20's TextDecoder reads Windows-1252 as Latin-1, from which it differs in these 32 characters.
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_1252 = {
    decode: (bytes) => bytes.toString('latin1').replace(/[\x80-\x9f]/g, (c) => FROM_0X80.charAt(c.charCodeAt(0) - 0x80)),
    encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, toLatin1), 'latin1'),
};
function toLatin1(character) {
    const index = FROM_0X80.indexOf(character);
    if (index >= 0)
        return String.fromCharCode(0x80 + index);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('unencodable-text', `The file is in a legacy code page, which cannot hold "${character}".`, 'Save the file as UTF-8 and run again.');
}


/***/ })

};
;