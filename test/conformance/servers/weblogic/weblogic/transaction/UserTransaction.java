package weblogic.transaction;

/** Spring knows WebLogic by this name alone. */
public interface UserTransaction {}
