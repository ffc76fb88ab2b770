/** One build of the site: each file that the page may ask for, with its digest as `integrity` takes it. */
export type Release = { version: string; digests: Record<string, string> };
