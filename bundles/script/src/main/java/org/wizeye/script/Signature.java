package org.wizeye.script;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;

/**
 * The parsed signature of a built-in or a virtual function.
 *
 * @param name includes the word of a loop that has one: {@code foreach(Light)}
 */
public record Signature(
    Form form, ValueType result, String name, List<Argument> arguments, Extras extras) {

  /** What kind of thing is declared. */
  public enum Form {
    FUNCTION,
    VARIABLE,
    LOOP
  }

  /** How the arguments beyond the declared ones are passed. */
  public enum Extras {
    NONE,
    /** {@code ...}: in new objects. */
    BOXED,
    /** {@code const ptr ...}: in scratch. */
    LENT,
    /** {@code ptr ...}: in scratch, and copied back. */
    COPIED_BACK
  }

  /** One declared argument. */
  public record Argument(ValueType type, boolean pointer, boolean constant) {
    /** Whether the caller's variable gets what the callee leaves in it. */
    public boolean copiedBack() {
      return pointer && !constant;
    }
  }

  public Signature {
    arguments = List.copyOf(arguments);
  }

  /** Reads a signature. It is written by hand because every render does it while cold. */
  public static Signature parse(Form form, String text) {
    int open = text.indexOf('(');
    int close = text.lastIndexOf(')');
    List<String> head = words(open < 0 ? text : text.substring(0, open));
    if (head.isEmpty() || head.size() > 2 || close < open) {
      throw malformed(text);
    }
    ValueType result = head.size() == 2 ? type(head.getFirst(), text) : ValueType.VOID;
    String name = head.getLast();
    String inside = open < 0 ? "" : text.substring(open + 1, close).strip();
    List<Argument> arguments = new ArrayList<>();
    Extras extras = Extras.NONE;
    if (form == Form.LOOP && words(inside).size() == 1 && ValueType.named(inside).isEmpty()) {
      name = name + "(" + inside + ")";
    } else if (!inside.isEmpty()) {
      for (String argument : inside.split(",", -1)) {
        if (extras != Extras.NONE) {
          throw malformed(text);
        }
        extras =
            switch (String.join(" ", words(argument))) {
              case "..." -> Extras.BOXED;
              case "const ptr ..." -> Extras.LENT;
              case "ptr ..." -> Extras.COPIED_BACK;
              default -> Extras.NONE;
            };
        if (extras == Extras.NONE) {
          arguments.add(argument(words(argument), text));
        }
      }
    }
    return new Signature(form, result, name, arguments, extras);
  }

  private static Argument argument(List<String> words, String text) {
    boolean constant = words.remove("const");
    boolean pointer = words.remove("ptr");
    if (words.isEmpty() || words.size() > 2) {
      throw malformed(text);
    }
    return new Argument(type(words.getFirst(), text), pointer, constant);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  private static ValueType type(String word, String text) {
    Optional<ValueType> type = ValueType.named(word);
    if (type.isEmpty()) {
      throw malformed(text);
    }
    return type.get();
  }

  private static WizEyeException malformed(String text) {
    return new WizEyeException("\"" + text + "\" is not a WizPL signature");
  }

  public Signature named(String other) {
    return new Signature(form, result, other, arguments, extras);
  }

  public boolean variadic() {
    return extras != Extras.NONE;
  }

  /** The function through which a variable is assigned. No program can spell its name. */
  public Signature setter() {
    return new Signature(
        Form.FUNCTION,
        ValueType.VOID,
        name + "=",
        List.of(new Argument(result, false, false)),
        Extras.NONE);
  }

  /** The signature without argument names, by which compiled code finds a built-in. */
  public String key() {
    StringBuilder key = new StringBuilder(form == Form.LOOP ? "loop" : result.word());
    key.append(' ').append(name);
    if (form == Form.FUNCTION || !arguments.isEmpty() || variadic()) {
      List<String> words = new ArrayList<>();
      for (Argument argument : arguments) {
        words.add(argument.type().word() + (argument.pointer() ? " ptr" : ""));
      }
      if (variadic()) {
        words.add("...");
      }
      key.append('(').append(String.join(", ", words)).append(')');
    }
    return key.toString();
  }

  /** Whether the Java method takes one more argument, which it fills with the result. */
  public boolean fillsResult() {
    return form == Form.FUNCTION && result.width() > 1;
  }

  /** The type that the Java method of a built-in with this signature has. */
  public MethodType methodType() {
    List<Class<?>> classes = new ArrayList<>();
    classes.add(Call.class);
    if (form == Form.LOOP) {
      classes.add(int.class);
    }
    for (Argument argument : arguments) {
      classes.add(argument.type().carrier(argument.pointer()));
    }
    if (variadic()) {
      classes.add(Object[].class);
    }
    if (fillsResult()) {
      classes.add(result.carrier(false));
      return MethodType.methodType(void.class, classes);
    }
    return MethodType.methodType(
        form == Form.LOOP ? boolean.class : result.carrier(false), classes);
  }
}
