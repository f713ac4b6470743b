import type { Classpath } from '@spring-dump/core/classpath/types';
import { readClassFile } from '@spring-dump/core/scan/class-file';

const initializerType = 'org.springframework.web.WebApplicationInitializer';

/** The concrete `WebApplicationInitializer`s among the project's own classes. */
export function findInitializers(classpath: Classpath | undefined): string[] {
  if (!classpath?.hasClass(initializerType)) return [];
  const read = (name: string) => {
    const resource = classpath.find(`${name.replaceAll('.', '/')}.class`);
    return resource && readClassFile(resource);
  };
  const isInitializer = (name: string | undefined): boolean => {
    if (!name || name.startsWith('java.') || name.endsWith('.SpringBootServletInitializer')) return false;
    const type = read(name);
    return name === initializerType || [type?.superclass, ...(type?.interfaces ?? [])].some(isInitializer);
  };
  return classpath.roots
    .filter(({ kind }) => kind === 'folder')
    .flatMap((root) => root.list('').filter((name) => name.endsWith('.class')))
    .map((name) => name.slice(0, -'.class'.length).replaceAll('/', '.'))
    .filter((name) => isInitializer(name) && !read(name)?.isAbstract);
}
