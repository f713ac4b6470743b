import type { Definition } from '@spring-dump/core/model';

/** By simple class name and number of arguments, the index of the secret and a name for it. */
const known: Record<string, [number, string]> = {
  'ActiveMQConnectionFactory 3': [1, 'password'],
  'BasicAWSCredentials 2': [1, 'secretKey'],
  'DriverManagerConnectionFactory 3': [2, 'password'],
  'DriverManagerDataSource 3': [2, 'password'],
  'PasswordAuthentication 2': [1, 'password'],
  'PersistentTokenBasedRememberMeServices 3': [0, 'secretKey'],
  'RememberMeAuthenticationProvider 1': [0, 'secretKey'],
  'SecretKeySpec 2': [0, 'secretKey'],
  'SimpleDriverDataSource 4': [3, 'password'],
  'SingleConnectionDataSource 4': [2, 'password'],
  'TokenBasedRememberMeServices 2': [0, 'secretKey'],
  'TokenBasedRememberMeServices 3': [0, 'secretKey'],
  'UsernamePasswordAuthenticationToken 2': [1, 'password'],
  'UsernamePasswordCredentials 2': [1, 'password'],
};

/** The name of a secret argument of a common class. It needs no classpath, so a mask can go by it. */
export function knownArgument({ class: type = '', constructorArgs }: Definition, index: number): string | undefined {
  const [secret, name] = known[`${type.slice(type.lastIndexOf('.') + 1)} ${constructorArgs.length}`] ?? [];
  return secret === index ? name : undefined;
}
