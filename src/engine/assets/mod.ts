/**
 * Assets: typed handles, loaders, hot reload, and a reader for files as people save them.
 *
 * @module
 */

export {
  assetCollection,
  type Collection,
  type FieldValues,
  loadCollection,
  releaseCollection,
} from "./collections/collection.ts";
export { type Field, fileField, folderField, listField, mapField } from "./collections/fields.ts";
export {
  AssetKeys,
  fileKey,
  folderKey,
  keyField,
  type KeyType,
  keyType,
  listKey,
  mapKey,
  optionalKeyField,
} from "./collections/keys.ts";
export { LoadingProgress, type LoadingState, loadingState } from "./collections/loading_state.ts";
export { AssetAdded, type AssetEvent, AssetFailed, AssetModified, AssetRemoved } from "./events.ts";
export { AssetError, type Fault, formatFault } from "./fault.ts";
export { type Handle, loaded, type LoadState } from "./handle.ts";
export { type HttpSource, httpSource, type HttpSourceOptions } from "./http_source.ts";
export { CONTENT_LIMITS, readLimited } from "./limits.ts";
export {
  type AssetKind,
  type AssetLoader,
  type AssetType,
  assetType,
  type Dependencies,
  type Folder,
  jsoncLoader,
  type LoadContext,
} from "./loader.ts";
export { assetPlugin } from "./plugin.ts";
export { AssetServer } from "./server.ts";
export { type AssetSource, memorySource } from "./source.ts";
export { colourSchema, type Srgb } from "./text/colour.ts";
export { decodeText } from "./text/decode.ts";
export { didYouMean } from "./text/names.ts";
export { type Check, type Problem, readContent, type Schema } from "./text/read.ts";
