import {
  type BeanBuilder,
  type Element,
  map,
  type Parser,
  type ParserContext,
  toValue,
} from '../../handler-api/index.js';
import { attributeIfPresent, spring } from '../common/support.js';
import { httpStatus } from './http-status.js';
import { corsConfigurations, dispatcherDefaults, pathHelper, pathMatching, servlet } from './shared-beans.js';

const mappingName = 'org.springframework.web.servlet.config.viewControllerHandlerMapping';

export const viewControllers = {
  'view-controller': controller((element, context) => ({
    viewName: attributeIfPresent(element, 'view-name'),
    statusCode: httpStatus(element, context),
  })),
  'redirect-view-controller': controller((element, context) => ({
    view: spring('web.servlet.view.RedirectView')
      .args(element.attribute('redirect-url'))
      .properties({
        statusCode: httpStatus(element, context),
        contextRelative: attributeIfPresent(element, 'context-relative') ?? true,
        propagateQueryParams: attributeIfPresent(element, 'keep-query-params'),
      }),
  })),
  'status-controller': controller((element, context) => ({
    statusCode: httpStatus(element, context) ?? null,
    statusOnly: true,
  })),
};

/** All three tags add a controller to the URL map of one handler mapping. */
function controller(
  properties: (element: Element, context: ParserContext) => Parameters<BeanBuilder['properties']>[0],
): Parser {
  return (element, context) => {
    const mapping = context.registry.get(mappingName) ?? newMapping(context);
    const urls = mapping.get('urlMap') ?? map();
    if (urls.kind !== 'map' || (urls.entries.length > 0 && mapping.definition.role !== 'infrastructure')) {
      return context.keep(`the context defines ${mappingName} itself, with a urlMap`);
    }
    dispatcherDefaults(context);
    const built = spring('web.servlet.mvc.ParameterizableViewController').properties(properties(element, context));
    const path = element.attribute('path');
    const index = urls.entries.findIndex(({ key }) => key.kind === 'text' && key.text === path);
    urls.entries[index < 0 ? urls.entries.length : index] = { key: toValue(path), value: toValue(built) };
    mapping.property('urlMap', urls);
  };
}

function newMapping(context: ParserContext): BeanBuilder {
  const mapping = servlet('handler.SimpleUrlHandlerMapping').property('order', '1');
  context.registry.register(mappingName, mapping);
  return pathMatching(mapping, context).properties({
    urlPathHelper: pathHelper('mvcUrlPathHelper', context),
    corsConfigurations: corsConfigurations(context),
  });
}
