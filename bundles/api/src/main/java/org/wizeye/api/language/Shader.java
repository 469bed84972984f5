package org.wizeye.api.language;

import org.wizeye.api.shading.ShadeContext;

/** A prepared WizPL operator for one thread and trace level. */
public record Shader(Script script, Call call) {
  public Shader fork() {
    return new Shader(script.fork(), call.fork());
  }

  /** Starts on a new point, with the globals as preparation left them. */
  public void begin(ShadeContext context) {
    script.reset();
    call.shade(context);
  }

  /** Starts on a new point and calls one function. Returns the call, which has the result. */
  public Call shade(int function, ShadeContext context) {
    begin(context);
    script.call(function, call);
    return call;
  }

  /**
   * Calls a function by name on the point that was last begun, with the globals as they are; see
   * {@link Script#invoke}. Returns the call, which has the result.
   */
  public Call invoke(String name, Object[] arguments) {
    script.invoke(name, arguments, call);
    return call;
  }

  /** Starts on a new point and calls a function by name. */
  public Call invoke(String name, Object[] arguments, ShadeContext context) {
    begin(context);
    return invoke(name, arguments);
  }
}
