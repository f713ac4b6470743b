package example.shop.xml;

import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.xml.AbstractSingleBeanDefinitionParser;
import org.springframework.beans.factory.xml.ParserContext;
import org.w3c.dom.Element;

/** One job, whose bean attributes and properties Spring's own parser reads. */
class JobParser extends AbstractSingleBeanDefinitionParser {
  @Override
  protected String getBeanClassName(Element job) {
    return "example.shop.jobs.ScheduledJob";
  }

  @Override
  protected void doParse(Element job, ParserContext context, BeanDefinitionBuilder builder) {
    AbstractBeanDefinition definition = builder.getRawBeanDefinition();
    builder.addPropertyValue("cron", job.getAttribute("cron"));
    context.getDelegate().parseBeanDefinitionAttributes(job, job.getAttribute("id"),
        context.getContainingBeanDefinition(), definition);
    context.getDelegate().parsePropertyElements(job, definition);
  }
}
