import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import type { RecordedPart, Recording } from '@spring-dump/jvm';
import type { ContextOwner, Deployment, GivenContext, Servlet } from './deployment.js';
import { type Gap, listInConfig } from './gap.js';
import type { Layout } from './layout.js';
import { placeOfClass, type WebApplication } from './web-application.js';

export interface JvmSettings {
  java?: string;
  jvmArgs?: string[];
  timeoutSeconds?: number;
  network: boolean;
}

/** The deployment once its initializers have run. */
export async function applyInitializers(
  application: WebApplication,
  layout: Layout,
  jvm: JvmSettings,
): Promise<Deployment> {
  const { deployment, initializers } = application;
  const { root, webappFolder, classpath } = layout;
  if (initializers.length === 0 || !classpath) return deployment;
  const { runInitializers } = await import('@spring-dump/jvm/initializers');
  try {
    const request = { ...deployment, root, webappFolder, initializers, network: jvm.network };
    return withRecording(application, await runInitializers(request, { ...jvm, classpath }), layout);
  } catch (error) {
    if (!(error instanceof DumpError) || !error.diagnostics[0]) throw error;
    const [problem] = error.diagnostics;
    const gaps = initializers.map((name) =>
      failureGap(
        name,
        { ...problem, message: `the initializer ${name} was not run to its end: ${problem.message}` },
        layout,
      ),
    );
    return { ...deployment, gaps: [...deployment.gaps, ...gaps] };
  }
}

function failureGap(name: string, { message, notes = [], remedy }: Diagnostic, layout: Layout): Gap {
  return {
    cause: `initializer:${name}`,
    message: [message, ...notes.filter((note) => note.startsWith('in ')).slice(0, 1)].join(', '),
    location: placeOfClass(name, layout),
    remedy: remedy ?? listInConfig,
  };
}

function withRecording({ deployment, initializers }: WebApplication, recording: Recording, layout: Layout): Deployment {
  const contexts: GivenContext[] = recording.contexts.map((context) => ({ ...context, parent: undefined }));
  for (const [index, context] of contexts.entries()) context.parent = contexts[recording.contexts[index]?.parent ?? -1];
  const ownerOf = (part: Omit<RecordedPart, 'parameters'>): ContextOwner => {
    const { className, addedBy: origin = initializers[0] ?? '', environment, contextInitializers } = part;
    const context = contexts[part.context ?? -1];
    return { className, origin, location: placeOfClass(origin, layout), context, environment, contextInitializers };
  };
  const servlets = recording.servlets.flatMap((part): Servlet[] => {
    const { name = '', holdsContext, settings } = part;
    const parameters = { ...settings, ...part.parameters };
    // FrameworkServlet starts out with this class.
    if (parameters.contextClass?.endsWith('.support.XmlWebApplicationContext')) delete parameters.contextClass;
    const declared = part.addedBy ? undefined : deployment.servlets.find((servlet) => servlet.name === name);
    return [declared ? { ...declared, parameters } : { ...ownerOf(part), name, parameters, holdsContext }];
  });
  const [root = deployment.root, ...otherRoots] = [
    ...(deployment.root?.className ? [deployment.root] : []),
    ...recording.listeners.filter(({ holdsContext }) => holdsContext).map(ownerOf),
    ...(recording.root === undefined ? [] : [ownerOf({ className: '', context: recording.root })]),
  ];

  const gaps = Object.entries(recording.failures).map(([name, failure]) => failureGap(name, failure, layout));
  for (const { origin, location } of otherRoots.filter(({ context }) => !context || context !== root?.context)) {
    const message = `${origin} adds a second root context, with which Spring refuses to start`;
    gaps.push({ cause: `initializer:${origin}`, message, location, remedy: 'Keep one ContextLoaderListener.' });
  }
  const used = new Set([root, ...servlets].map((owner) => owner?.context));
  for (const context of used) used.add(context?.parent);
  for (const { classNames } of contexts.filter((context) => context.refreshed && !used.has(context))) {
    const message = `an initializer starts a ${classNames[0]} that belongs to no listener or servlet`;
    gaps.push({ cause: `context-class:${classNames[0]}`, message, remedy: listInConfig });
  }
  const { parameters, systemProperties } = recording;
  return { ...deployment, parameters, systemProperties, root, servlets, gaps: [...deployment.gaps, ...gaps] };
}
