export const STYLES = ['flat', 'flat-square', 'plastic', 'for-the-badge', 'social'] as const;
export const LAYOUTS = ['inline', 'centered', 'grouped', 'table', 'collapsible'] as const;
export const PROVIDERS = ['shields', 'badgen', 'forthebadge'] as const;
export const PROFILES = ['new', 'active', 'mature', 'enterprise'] as const;
export const IMAGE_FORMS = ['svg', 'endpoint'] as const;
export const STATUS_IMAGES = ['github', 'published'] as const;
export const REVIEW_COMMENTS = ['always', 'on-change', 'never'] as const;
export const CLOUDS = ['aws', 'azure', 'gcp'] as const;
export const BRAND_SORTS = ['hilbert', 'hsv', 'step', 'step_invert', 'luminance', 'random', 'none'] as const;

export type Style = (typeof STYLES)[number];
export type Layout = (typeof LAYOUTS)[number];
export type Provider = (typeof PROVIDERS)[number];
export type Profile = (typeof PROFILES)[number];
export type BrandSort = (typeof BRAND_SORTS)[number];

export type SourceName =
  | 'status'
  | 'duration'
  | 'release'
  | 'coverage'
  | 'tests'
  | 'findings'
  | 'alerts'
  | 'scorecard'
  | 'sbom'
  | 'json'
  | 'text'
  | 'conformance'
  | 'changelog';

/** What any badge may set, and what `defaults` may set for all. */
interface CommonSettings {
  label?: string;
  color?: string;
  /** Lower bound to colour. The highest bound not above the badge's value wins. */
  colors?: Record<string, string>;
  labelColor?: string;
  logo?: string;
  logoColor?: string;
  style?: Style;
  cacheSeconds?: number;
  link?: string;
  missing?: 'keep' | 'unknown' | 'fail';
  keepDays?: number;
  merge?: 'auto' | 'sum';
  reports?: string[];
}

/** Which tag is the release. */
export interface ReleaseQuery {
  /** A glob. With one, any tag that holds a digit counts as a version. */
  match?: string;
  pick?: 'latest' | 'nearest' | 'highest';
}

export type AlertKind = 'code-scanning' | 'dependabot';

export interface BadgeSettings extends CommonSettings, ReleaseQuery {
  source?: SourceName;
  /** The thresholds of the badge's number. */
  min?: number;
  max?: number;
  workflow?: string;
  job?: string;
  metric?: 'lines' | 'branches' | 'functions' | 'statements' | 'combined';
  /** Globs of the source files that count. */
  paths?: string[];
  tool?: string;
  minSeverity?: 'critical' | 'high' | 'medium' | 'low';
  of?: AlertKind;
  query?: string;
  format?: string;
  message?: string;
  url?: string;
  profile?: string;
}

export interface BrandSettings {
  id?: string;
  /** Items of the form `slug?color=&text=&url=`. One string may hold several, between commas or white space. */
  slugs?: string[];
  /** `false` is another word for `none`. */
  sort?: BrandSort | false;
  style?: Style;
  provider?: 'shields' | 'badgen';
  format?: 'markdown' | 'html';
  random?: number;
  hueRotate?: number;
  reverse?: boolean;
  embedSvg?: boolean;
}

export interface ReadmeSettings {
  layout?: Layout;
  /** Badge names that come first, in this order. */
  order?: string[];
  style?: Style;
  provider?: Provider;
  darkMode?: boolean;
  profile?: Profile;
  include?: string[];
  exclude?: string[];
  replace?: boolean;
  images?: (typeof IMAGE_FORMS)[number];
  status?: (typeof STATUS_IMAGES)[number];
  trends?: string[];
  brands?: BrandSettings[];
  // The rest are values that cannot be detected.
  discord?: string;
  follow?: string;
  openssfId?: string;
  cloud?: (typeof CLOUDS)[number][];
}

export interface ReviewSettings {
  /** The least percentage of a pull request's changed lines that must be covered. */
  patchCoverage?: number;
  /** By how many percentage points a coverage badge may fall. */
  maxDrop?: number;
  comment: (typeof REVIEW_COMMENTS)[number];
}

/** The workflow and the jobs whose logs are read. Each is a name or a glob. */
export interface LogSource {
  workflow?: string;
  job?: string;
}

/** The configuration file after validation, with its keys in camel case. */
export interface Config {
  /** False when there is no configuration file and all of this is the default. */
  exists: boolean;
  auto: boolean;
  events: string[];
  /** Whether job logs stand in for missing reports, or which do. */
  logs: boolean | LogSource;
  defaults: CommonSettings;
  /** In the file's order. `false` switches a badge off. */
  badges: Map<string, BadgeSettings | false>;
  readme: ReadmeSettings;
  review: ReviewSettings;
  /** What is doubtful in the file, but does not stop the run. */
  warnings: string[];
}

/** Whether the settings ask for detected badges in the README block. */
export function asksForDetected({ profile, include, exclude }: ReadmeSettings): boolean {
  return Boolean(profile ?? include ?? exclude);
}

export const DEFAULT_KEEP_DAYS = 30;

export const DEFAULT_CONFIG_PATH = '.github/badges.yml';

export const DEFAULT_CONFIG: Config = {
  exists: false,
  auto: true,
  events: ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'dynamic', 'merge_group'],
  logs: true,
  defaults: {},
  badges: new Map(),
  readme: {},
  review: { comment: 'always' },
  warnings: [],
};
