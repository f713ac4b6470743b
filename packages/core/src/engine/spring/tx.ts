import { byLine } from './lines.js';

/** The application servers that have a JTA transaction manager of their own, each with a class that gives it away. */
export const serverTransactionManagers = byLine({
  '5.3': [
    { marker: 'weblogic.transaction.UserTransaction', manager: 'WebLogicJtaTransactionManager' },
    { marker: 'com.ibm.wsspi.uow.UOWManager', manager: 'WebSphereUowTransactionManager' },
  ],
  '6.2': [],
});
