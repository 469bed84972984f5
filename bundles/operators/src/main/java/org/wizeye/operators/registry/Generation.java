package org.wizeye.operators.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.operators.OperatorVersion;
import org.wizeye.scene.Importer;

/**
 * The services of one moment. It gets each on first use, so that unused operators are never loaded,
 * and gives them all back when its last holder lets go.
 */
final class Generation {
  private final BundleContext context;
  private final Map<String, ServiceReference<Operator>> operators = new TreeMap<>();
  private final Map<String, ServiceReference<Importer>> importers = new TreeMap<>();
  private final List<ServiceReference<OperatorType>> types;
  private final List<ServiceReference<Library>> libraries;
  private final List<ServiceReference<?>> taken = new CopyOnWriteArrayList<>();
  private final Map<String, Operator> linked = new ConcurrentHashMap<>();
  private final Map<String, OperatorVersion> versions = new TreeMap<>();
  private final AtomicInteger holders = new AtomicInteger(1);
  private @Nullable Language language;

  Generation(BundleContext context) {
    this.context = context;
    for (ServiceReference<Operator> operator : oldestFirst(Operator.class)) {
      Bundle bundle = operator.getBundle(); // Null if it has left just now.
      if (operator.getProperty(Operator.NAME) instanceof String name
          && operator.getProperty(Operator.TYPE) instanceof String type
          && bundle != null) {
        operators.put(name, operator);
        versions.put(name, new OperatorVersion(name, type, bundle.getVersion().toString()));
      }
    }
    for (ServiceReference<Importer> importer : oldestFirst(Importer.class)) {
      Object extensions = importer.getProperty(Importer.EXTENSIONS);
      for (Object extension :
          extensions instanceof Object[] all ? all : new Object[] {extensions}) {
        importers.put(String.valueOf(extension), importer);
      }
    }
    types = oldestFirst(OperatorType.class);
    libraries = oldestFirst(Library.class);
  }

  /** By rank and then by age, so that among services of one name the last is the one to use. */
  private <S> List<ServiceReference<S>> oldestFirst(Class<S> service) {
    try {
      List<ServiceReference<S>> found =
          new ArrayList<>(context.getServiceReferences(service, null));
      found.sort(
          Comparator.comparingLong(
                  (ServiceReference<S> one) -> number(one, Constants.SERVICE_RANKING))
              .thenComparingLong(one -> number(one, Constants.SERVICE_ID)));
      return found;
    } catch (InvalidSyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static long number(ServiceReference<?> service, String property) {
    return service.getProperty(property) instanceof Number number ? number.longValue() : 0;
  }

  Generation retain() {
    holders.incrementAndGet();
    return this;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      try {
        taken.forEach(context::ungetService);
      } catch (IllegalStateException _) {
        // The catalogue's bundle has stopped, and the framework took the services back itself.
      }
    }
  }

  private <S> S take(ServiceReference<S> reference, String what) {
    S service = context.getService(reference);
    if (service == null) {
      throw new WizEyeException(what + " could not be started, or has been removed");
    }
    taken.add(reference);
    return service;
  }

  Map<String, OperatorVersion> versions() {
    return versions;
  }

  Set<String> extensions() {
    return importers.keySet();
  }

  Importer importer(String extension) {
    return take(Objects.requireNonNull(importers.get(extension)), "the importer of ." + extension);
  }

  synchronized Language language() {
    if (language == null) {
      language =
          new Language(
              types.stream().map(type -> take(type, "an operator type")).toList(),
              libraries.stream().map(library -> take(library, "a library")).toList());
    }
    return language;
  }

  OperatorType type(String name) {
    for (OperatorType type : language().types().reversed()) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    throw new WizEyeException("the operator type " + name + " is not installed");
  }

  Operator operator(OperatorVersion version) {
    return linked.computeIfAbsent(
        version.name(),
        name -> {
          Operator service = take(Objects.requireNonNull(operators.get(name)), "operator " + name);
          return service instanceof ScriptOperator script ? adapt(script, version.type()) : service;
        });
  }

  Operator adapt(ScriptOperator script, String type) {
    return type(type).adapt(script.link(language().libraries()));
  }
}
