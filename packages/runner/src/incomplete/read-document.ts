// A module of its own, so that the XML parser is loaded only where a file has to be read.
export { readDocument } from '@spring-dump/core/xml';
