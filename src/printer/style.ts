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

/** The settings, with the default for each that is missing or `undefined`. */
export function completeStyle(settings: Partial<Style>): Style {
  return {
    printWidth: settings.printWidth ?? DEFAULT_STYLE.printWidth,
    tabWidth: settings.tabWidth ?? DEFAULT_STYLE.tabWidth,
    useTabs: settings.useTabs ?? DEFAULT_STYLE.useTabs,
    braceStyle: settings.braceStyle ?? DEFAULT_STYLE.braceStyle,
  };
}
