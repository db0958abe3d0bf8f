/** For `.style=${…}`. A strict Content-Security-Policy forbids the attribute, which Lit's `styleMap` sets, but not the property. */
export function inline(properties: Record<string, string | number>): string {
  return Object.entries(properties)
    .map(([name, value]) => `${name}:${value}`)
    .join(";");
}
