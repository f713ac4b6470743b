// What the sample applications are written with.

export const oldLines = ['3.2', '4.0', '4.1', '4.2'];
export const currentLines = ['4.3', '5.3', '6.2', '7.0', '7.1'];
export const allLines = [...oldLines, ...currentLines];

export const resources = 'src/main/resources';
export const webInf = 'src/main/webapp/WEB-INF';

export const javaFile = (className) => `src/main/java/${className.replaceAll('.', '/')}.java`;

/** Java files from a map of class names to declarations. Each imports all of `packages`; `~` is Spring's package. */
export function java(packages, classes) {
  const imports = packages.map((name) => `import ${name.replace('~', 'org.springframework.')}.*;\n`).join('');
  const source = (name, text) => `package ${name.replace(/\.\w+$/, '')};\n${imports}${text}\n`;
  return Object.fromEntries(Object.entries(classes).map(([name, text]) => [javaFile(name), source(name, text)]));
}

const schemas = 'http://www.springframework.org/schema';
const libraryNamespaces = {
  int: [`${schemas}/integration`, `${schemas}/integration/spring-integration.xsd`],
  jpa: [`${schemas}/data/jpa`, `${schemas}/data/jpa/spring-jpa.xsd`],
  mybatis: ['http://mybatis.org/schema/mybatis-spring', 'http://mybatis.org/schema/mybatis-spring.xsd'],
};
const namespace = (prefix) =>
  libraryNamespaces[prefix] ?? [`${schemas}/${prefix}`, `${schemas}/${prefix}/spring-${prefix}.xsd`];

/** A context file that declares the namespace of each tag in `body`, Spring's or a library's. */
export function contextFile(body) {
  const prefixes = [...new Set(body.match(/(?<=<)\w+(?=:)/g))];
  return `<beans xmlns="${schemas}/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    ${prefixes.map((prefix) => `xmlns:${prefix}="${namespace(prefix)[0]}"`).join(' ')}
    xsi:schemaLocation="${['beans', ...prefixes].flatMap(namespace).join(' ')}">${body}\n</beans>\n`;
}

export const webXml = (body) =>
  `<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="3.1">${body}\n</web-app>\n`;
