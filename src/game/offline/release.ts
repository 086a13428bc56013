/** What the build tells the service worker about the release it belongs to. */
export interface Release {
  /** Also stamped on the release's index.html, as `data-release`. */
  version: string;
  /** Every file with a hashed name: its relative URL and its subresource integrity value. */
  files: [url: string, integrity: string][];
}
