import { resources } from '../samples/sources.js';
import { addClasses, addFile, breaks, replace, survives } from './seed.js';

const setting = (line) => addFile(`${resources}/application.properties`, `${line}\n`);
const cycle = addClasses({
  'job.Hen': '@Component public class Hen { @Autowired Egg egg; }',
  'job.Egg': '@Component public class Egg { @Autowired Hen hen; }',
});
const secondReport = addClasses({
  'job.Reports': '@Configuration public class Reports { @Bean Object report() { return 1; } }',
});
const needsArchive = addClasses({ 'job.Keeper': '@Component public class Keeper { Keeper(StringBuffer archive) {} }' });
const noArchive = replace('application-nightly.properties', 'true', 'false');

export const bootJob = {
  'fields need each other': breaks('boot-2.7', 'circular-reference', cycle),
  'a configuration class takes its own bean': breaks(
    'boot-4.0',
    'circular-reference',
    replace(
      'job.Job',
      'class Job {',
      'class Job { @org.springframework.beans.factory.annotation.Autowired StringBuffer kept;',
    ),
  ),
  'two @Bean methods share a name': breaks('boot-3.5', 'expansion-failed', secondReport),
  'a property switches a needed bean off': breaks('boot-4.2', 'missing-dependency', needsArchive, noArchive),
  'a @Value is no duration': breaks(
    'boot-3.5',
    'bad-value',
    setting('pause=soon'),
    addClasses({ 'job.Pause': '@Component public class Pause { @Value("${pause}") java.time.Duration pause; }' }),
  ),
  'circular references are allowed': survives('boot-3.5', cycle, setting('spring.main.allow-circular-references=true')),
  'overriding is allowed': survives(
    'boot-2.7',
    secondReport,
    setting('spring.main.allow-bean-definition-overriding=true'),
  ),
  'every bean is lazy': survives('boot-4.0', needsArchive, noArchive, setting('spring.main.lazy-initialization=true')),
  "values need Boot's own converters": survives(
    'boot-4.2',
    addClasses({
      'job.Limits': `@Component public class Limits {
        @Value("5s") java.time.Duration pause;
        @Value("10MB") org.springframework.util.unit.DataSize size;
        @Value("half-up") java.math.RoundingMode mode;
        @Value("1,2") java.util.List<Integer> ports;
      }`,
    }),
  ),
};

export const bootShop = {
  'a repository is no longer one': breaks(
    'boot-3.5',
    'missing-dependency',
    replace('shop.Items', 'public interface', '@org.springframework.data.repository.NoRepositoryBean public interface'),
  ),
  'a controller takes the entity manager and the web server': survives(
    'boot-4.0',
    replace(
      'shop.Counter',
      'Counter(Items items',
      'Counter(jakarta.persistence.EntityManager manager, jakarta.servlet.ServletContext server, Items items',
    ),
  ),
};
