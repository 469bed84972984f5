package org.wizeye.updates.inspection;

import java.util.Optional;
import java.util.Set;

/**
 * A jar that is a whole, acceptable bundle.
 *
 * @param permissions those that its manifest declares, and "java" unless it is proven to be WizPL
 * @param signer the trusted certificate's subject, if the home asks for signatures
 */
public record JarFacts(
    String symbolicName, String version, Set<String> permissions, Optional<String> signer) {}
