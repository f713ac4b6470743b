import test from 'ava';
import { beans, project } from '../../../../test/support/project.js';
import { webResourcesOf } from '../../src/build/maven/web-resources.js';

const setting = (name, content) =>
  typeof content === 'string'
    ? { name, value: content, children: [] }
    : { name, children: Object.entries(content).map((entry) => setting(...entry)) };

test('webResources count where they bring Spring XML from outside the webapp folder', (t) => {
  const { dir } = project(t, {
    'conf/app.xml': beans(''),
    'conf/demo.xml': beans(''),
    'server/jboss-web.xml': '<jboss-web/>',
    'src/main/webapp/WEB-INF/web.xml': '<web-app/>',
  });
  const namesFrom = (directory) => {
    const resource = { directory, targetPath: '/WEB-INF', excludes: { exclude: 'demo.*' } };
    const warSettings = [setting('configuration', { webResources: { resource } })];
    return webResourcesOf({ folder: dir, warSettings }).map(({ name }) => name);
  };
  t.deepEqual(namesFrom('conf'), ['WEB-INF/app.xml']);
  t.deepEqual(namesFrom('server'), []);
  t.deepEqual(namesFrom('src/main/webapp/WEB-INF'), []);
});
