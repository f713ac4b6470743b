package com.ibm.websphere.management;

/** Spring knows WebSphere by this name alone. */
public interface AdminServiceFactory {}
