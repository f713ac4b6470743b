package com.ibm.wsspi.uow;

/** Spring knows WebSphere by this name alone. */
public interface UOWManager {}
