package org.wizeye.api.operator;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The one service of an operator bundle. Register it under this interface with the properties
 * {@link #NAME} and {@link #TYPE}, and implement the sub-interface that its type asks for. The
 * properties let the catalogue know an operator without loading its classes.
 */
@ConsumerType
public interface Operator {
  /** Service property: the name by which users and projects call the operator. */
  String NAME = "wizeye.operator.name";

  /** Service property: the name of its {@link OperatorType}. */
  String TYPE = "wizeye.operator.type";

  /** What the operator does, in a sentence or two. */
  String help();

  List<Parameter> parameters();
}
