package org.wizeye.operators;

/** One installed version of an operator. */
public record OperatorVersion(String name, String type, String version) {}
