/** The values of dfmt's `dfmt_brace_style`. */
export const BRACE_STYLES = ["allman", "otbs", "stroustrup", "knr"] as const;
export type BraceStyle = (typeof BRACE_STYLES)[number];

export interface Style {
  readonly printWidth: number;
  readonly tabWidth: number;
  readonly useTabs: boolean;
  readonly braceStyle: BraceStyle;
}

/** What the D style guide asks for. */
export const DEFAULT_STYLE: Style = { printWidth: 120, tabWidth: 4, useTabs: false, braceStyle: "allman" };
