export { type Header, refuseNewerFormat, type Style, statedFormat, statedHeader, styles } from './format.js';
export { readDump } from './read.js';
export { type Block, type DumpOptions, dumpBlocks, writeBean, writeDump, writeJsonDump } from './write.js';
export { XmlOutput } from './xml-output.js';
