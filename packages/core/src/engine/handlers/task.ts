import {
  type BeanBuilder,
  bean,
  defineHandler,
  type Element,
  type Fill,
  isTrue,
  list,
  type Parser,
  type ParserContext,
  ref,
  singleBean,
  type Value,
} from '../handler-api/index.js';
import { poolsAreInfrastructure, processorPackage } from '../spring/task.js';
import { infrastructure, registerOnce, registerSole, required, spring, wovenAspect } from './common/support.js';

const scheduling = 'org.springframework.scheduling';

const policies = new Map([
  ['ABORT', 'Abort'],
  ['CALLER_RUNS', 'CallerRuns'],
  ['DISCARD', 'Discard'],
  ['DISCARD_OLDEST', 'DiscardOldest'],
]);

export default defineHandler({
  parsers: {
    'annotation-driven': annotationDriven,
    executor: pool('config.TaskExecutorFactoryBean', (executor, element) => {
      executor.copy(element, { 'keep-alive': 'keepAliveSeconds' }, 'queue-capacity');
      const policy = element.optional('rejection-policy');
      if (policy === undefined) return;
      const known = policies.get(policy);
      executor.property(
        'rejectedExecutionHandler',
        bean(known ? `java.util.concurrent.ThreadPoolExecutor.${known}Policy` : policy),
      );
    }),
    scheduler: pool('concurrent.ThreadPoolTaskScheduler'),
    'scheduled-tasks': singleBean(`${scheduling}.config.ContextLifecycleScheduledTaskRegistrar`, scheduledTasks, {
      id: 'generated',
    }),
  },
  defaults: { 'annotation-driven': { mode: 'proxy', 'proxy-target-class': 'false' } },
});

function pool(className: string, fill?: Fill): Parser {
  return singleBean(`${scheduling}.${className}`, (built, element, context) => {
    fill?.(built, element, context);
    built.copy(element, 'pool-size');
    if (poolsAreInfrastructure(context.spring)) built.infrastructure();
  });
}

function annotationDriven(element: Element, context: ParserContext): void {
  const prefix = `org.springframework.${processorPackage(context.spring)}.internal`;
  const wired = (built: BeanBuilder) => built.copyRefs(element, 'executor', 'exception-handler');
  if (element.attribute('mode') === 'aspectj') {
    const aspect = wovenAspect('scheduling.aspectj.AnnotationAsyncExecutionAspect');
    registerOnce(context, `${scheduling}.config.internalAsyncExecutionAspect`, wired(aspect));
  } else {
    const async = wired(infrastructure('scheduling.annotation.AsyncAnnotationBeanPostProcessor'));
    if (isTrue(element.attribute('proxy-target-class'))) async.property('proxyTargetClass', true);
    registerSole(context, `${prefix}AsyncAnnotationProcessor`, async);
  }
  const scheduled = infrastructure('scheduling.annotation.ScheduledAnnotationBeanPostProcessor');
  registerSole(context, `${prefix}ScheduledAnnotationProcessor`, scheduled.copyRefs(element, 'scheduler'));
}

function scheduledTasks(registrar: BeanBuilder, element: Element, context: ParserContext): void {
  const tasks = { cron: [] as Value[], fixedDelay: [] as Value[], fixedRate: [] as Value[], trigger: [] as Value[] };
  for (const child of element.children('scheduled')) {
    const add = (className: string, ...args: Parameters<BeanBuilder['args']>) =>
      ref(
        context.registry.registerGenerated(
          spring(`scheduling.${className}`)
            .args(...args)
            .source(child),
        ),
      );
    const [cron, delay, rate, trigger, initial] = schedules.map((name) => child.optional(name));
    if (!(cron || delay || rate || trigger)) {
      context.error(`<${child.qualifiedName}> needs 'cron', 'fixed-delay', 'fixed-rate' or 'trigger'`, child);
    }
    if (initial && (cron || trigger)) context.error("'initial-delay' does not go with 'cron' or 'trigger'", child);
    const [target, method] = [required(child, 'ref', context), required(child, 'method', context)];
    const runnable = add('support.ScheduledMethodRunnable', ref(target), method);
    const start = child.attribute('initial-delay') || 0n;
    if (delay) tasks.fixedDelay.push(add('config.IntervalTask', runnable, delay, start));
    if (rate) tasks.fixedRate.push(add('config.IntervalTask', runnable, rate, start));
    if (cron) tasks.cron.push(add('config.CronTask', runnable, cron));
    if (trigger) tasks.trigger.push(add('config.TriggerTask', runnable, ref(trigger)));
  }
  registrar.with({ lazyInit: false }).copyRefs(element, { scheduler: 'taskScheduler' });
  for (const [kind, items] of Object.entries(tasks)) registrar.property(`${kind}TasksList`, list(items));
}

const schedules = ['cron', 'fixed-delay', 'fixed-rate', 'trigger', 'initial-delay'];
