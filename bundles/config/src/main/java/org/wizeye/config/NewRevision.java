package org.wizeye.config;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.wizeye.api.operator.Parameter;

/**
 * A bundle that has passed its checks.
 *
 * @param name an operator's name; for any other bundle, its symbolic name
 * @param type an operator's type; else Type, Importer or Library
 * @param permissions all that it has been granted
 * @param origin the jar or script that it came from: relative if within the home, else absolute
 */
public record NewRevision(
    String name,
    String type,
    String version,
    Set<String> permissions,
    String origin,
    List<Parameter> parameters,
    ByteBuffer jar) {}
