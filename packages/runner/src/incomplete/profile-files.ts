import type { Conditions, ProfileDocument } from '@spring-dump/core/model';

/** Boot's own keys that choose sources, auto-configurations or the kind of application. */
const structuralKey =
  /^spring\.(autoconfigure\.exclude|config\.import|main\.(sources|webapplicationtype|lazyinitialization|cloudplatform))$/;
/** Other conditions than those on a property read many keys, such as a URL, whose values seldom decide. */
const switchKey = /\.(enabled|type|storetype|access|include|exclude)$/;

/** As Boot's relaxed binding compares them. */
const relaxed = (key: string): string => key.toLowerCase().replace(/[-_]|\[\d+\]/g, '');

/** The profiles' documents that would change a property which decides on beans, each with the first such key. */
export function decidingDocuments({
  outcomes,
  profileDocuments = [],
}: Conditions): (ProfileDocument & { key: string })[] {
  const deciding = new Set(
    outcomes
      .flatMap(({ conditions }) => conditions)
      .flatMap(({ name, properties = {} }) =>
        Object.keys(properties)
          .map(relaxed)
          .filter((key) => /^On(Property|Expression|Threading)Condition$/.test(name) || switchKey.test(key)),
      ),
  );
  return profileDocuments.flatMap((document) => {
    const key = document.keys.find((each) => deciding.has(relaxed(each)) || structuralKey.test(relaxed(each)));
    return key === undefined ? [] : [{ ...document, key }];
  });
}
