// The build replaces this module by a bundle of these imports, so that the package needs no other.
export { parseXml, XmlElement } from "@rgrove/parse-xml";
export {
  configure,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
