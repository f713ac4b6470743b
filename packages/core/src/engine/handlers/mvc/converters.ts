import { type BeanBuilder, bean, object, type ParserContext, props, type Value } from '../../handler-api/index.js';
import { enterprise } from '../../spring/enterprise.js';
import { convertsXmlSources, convertsYaml, hasJackson3, jacksonFactoriesAreBeans } from '../../spring/mvc.js';
import { hasLibrary, infrastructure } from '../common/support.js';

/** A format that Spring converts if a library for it is there. */
interface Format {
  mediaTypes: Record<string, string>;
  /** Absent without a library. */
  converters: BeanBuilder[] | undefined;
}

/** The message converters that Spring adds by itself, for the libraries on the classpath. */
export function defaultConverters(context: ParserContext): BeanBuilder[] {
  return [
    converter('ByteArray'),
    converter('String').property('writeAcceptCharset', false),
    converter('Resource'),
    converter('ResourceRegion'),
    ...(convertsXmlSources(context.spring) ? [converter('xml.Source')] : []),
    converter('support.AllEncompassingForm'),
    ...formats(context).flatMap((format) => format.converters ?? []),
  ];
}

/** The file extensions of the formats that have a converter. */
export function defaultMediaTypes(context: ParserContext): Value {
  return props(formats(context).flatMap((format) => (format.converters ? Object.entries(format.mediaTypes) : [])));
}

/** Whether `@JsonView` can work. */
export const hasJackson = (context: ParserContext): boolean =>
  jackson3(context, 'databind.ObjectMapper') || jackson2(context);

const jackson3 = (context: ParserContext, name: string): boolean =>
  hasJackson3(context.spring) && hasLibrary(context, `tools.jackson.${name}`);

const jackson2 = (context: ParserContext): boolean =>
  ['databind.ObjectMapper', 'core.JsonGenerator'].every((name) => hasLibrary(context, `com.fasterxml.jackson.${name}`));

const converter = (name: string): BeanBuilder => infrastructure(`http.converter.${name}HttpMessageConverter`);

function formats(context: ParserContext): Format[] {
  const { spring } = context;
  const when = (present: boolean, ...names: string[]) => (present ? names.map(converter) : undefined);
  const viaJackson2 = (present: boolean, name: string, settings: Parameters<BeanBuilder['properties']>[0] = {}) =>
    present
      ? [
          converter(name).args(
            infrastructure('http.converter.json.Jackson2ObjectMapperFactoryBean').properties(settings),
          ),
        ]
      : undefined;
  const dataFormat = (name: string, prefix: string, mediaType: string): Format => {
    const key = name.toLowerCase();
    const className = `com.fasterxml.jackson.dataformat.${key}.${prefix}Factory`;
    const factory = jacksonFactoriesAreBeans(spring) ? bean(className) : object(className);
    return {
      mediaTypes: { [key]: mediaType },
      converters:
        when(jackson3(context, `dataformat.${key}.${prefix}Mapper`), `${key}.Jackson${name}`) ??
        viaJackson2(hasLibrary(context, className), `${key}.MappingJackson2${name}`, { factory }),
    };
  };
  return [
    {
      mediaTypes: { atom: 'application/atom+xml', rss: 'application/rss+xml' },
      converters: when(hasLibrary(context, 'com.rometools.rome.feed.WireFeed'), 'feed.AtomFeed', 'feed.RssChannel'),
    },
    {
      mediaTypes: { xml: 'application/xml' },
      converters:
        when(jackson3(context, 'dataformat.xml.XmlMapper'), 'xml.JacksonXml') ??
        viaJackson2(hasLibrary(context, 'com.fasterxml.jackson.dataformat.xml.XmlMapper'), 'xml.MappingJackson2Xml', {
          createXmlMapper: true,
        }) ??
        when(hasLibrary(context, `${enterprise(spring)}.xml.bind.Binder`), 'xml.Jaxb2RootElement'),
    },
    {
      mediaTypes: { json: 'application/json' },
      converters:
        when(jackson3(context, 'databind.ObjectMapper'), 'json.JacksonJson') ??
        viaJackson2(jackson2(context), 'json.MappingJackson2') ??
        when(hasLibrary(context, 'com.google.gson.Gson'), 'json.Gson'),
    },
    dataFormat('Smile', 'Smile', 'application/x-jackson-smile'),
    dataFormat('Cbor', 'CBOR', 'application/cbor'),
    ...(convertsYaml(spring) ? [dataFormat('Yaml', 'YAML', 'application/yaml')] : []),
  ];
}
