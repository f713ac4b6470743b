package weblogic.management;

/** Spring knows WebLogic by this name alone. */
public interface Helper {}
