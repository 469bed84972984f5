package org.wizeye.formats.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;

/** Builds a tree with Jackson's streaming parser, which starts far sooner than its mapper. */
final class JsonReader {
  private JsonReader() {}

  static Json read(Path file, byte[] bytes) {
    JsonFactory factory =
        JsonFactory.builder()
            // A data URI may be as long as the file.
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            // Exporters write NaN into bounds and extras; where it matters, Json refuses it.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(bytes)) {
      try {
        if (!beginsObject(parser)) {
          throw new WizEyeException(
              file + ": this is not a glTF file: it begins with neither { nor glTF");
        }
        Json root = Json.root(file, value(parser));
        if (parser.nextToken() != null) {
          throw syntaxError(file, parser.currentTokenLocation(), "more follows the last }");
        }
        return root;
      } catch (JsonProcessingException failure) {
        JsonLocation where =
            Objects.requireNonNullElse(failure.getLocation(), parser.currentLocation());
        throw syntaxError(file, where, plainWords(failure.getOriginalMessage()));
      }
    } catch (IOException _) {
      throw new WizEyeException(file + ": this is not a glTF file: it holds binary data");
    }
  }

  private static boolean beginsObject(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() == JsonToken.START_OBJECT;
    } catch (JsonProcessingException _) {
      return false;
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          members.put(name, value(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(value(parser));
        }
        yield elements;
      }
      case VALUE_STRING -> parser.getText();
      // Adding zero turns -0.0 into 0.0, so that it equals a default.
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue() + 0.0;
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  /** Jackson's messages name its own classes and options, which mean nothing to a user. */
  private static String plainWords(String message) {
    if (message.contains("end-of-input")) {
      return "it stops short; the file may be truncated";
    } else if (message.contains("UTF-8")) {
      return "the text is not UTF-8; save it as UTF-8";
    } else if (message.matches("(?s)Unexpected character \\('}'.*double-quote.*")) {
      return "a comma before } is not allowed";
    } else if (message.contains("CTRL-CHAR")) {
      return "a line break or control character is out of place";
    } else if (message.startsWith("Unrecognized token")) {
      return "expected a value, but found " + message.replaceAll("(?s)^[^']*|: was .*", "");
    } else if (message.contains("comment")) {
      return "comments are not allowed";
    } else if (message.contains("nesting depth")) {
      return "it is nested too deeply";
    }
    String words = message.replaceAll("(?s) \\(code .*?\\)| \\((for|JSON) .*|[,:][^,:]*`.*", "");
    return words.substring(0, 1).toLowerCase(Locale.ROOT)
        + words.substring(1).replaceAll("\\p{Cntrl}", " ");
  }

  private static WizEyeException syntaxError(Path file, JsonLocation where, String what) {
    return new WizEyeException(
        file + ":" + where.getLineNr() + ":" + where.getColumnNr() + ": invalid JSON: " + what);
  }
}
