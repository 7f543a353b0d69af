package dev.caretline.conformance;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** As much of JSON as cases use: objects, arrays, strings, whole numbers and null. */
final class Json {
  private static final String ESCAPED = "\"\\\b\f\n\r\t";
  private static final String LETTERS = "\"\\bfnrt";

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  static Object parse(String text) {
    return new Json(text).value();
  }

  static String format(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> format(entry.getKey()) + ": " + format(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::format).collect(joining(", ", "[", "]"));
    }
    if (value instanceof String string) {
      return string.chars().mapToObj(Json::escape).collect(joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }

  private static String escape(int c) {
    if (ESCAPED.indexOf(c) >= 0) {
      return "\\" + LETTERS.charAt(ESCAPED.indexOf(c));
    }
    return c < ' ' || c > '~' ? String.format("\\u%04x", c) : Character.toString(c);
  }

  private Object value() {
    if (takes("{")) {
      Map<Object, Object> map = new LinkedHashMap<>();
      while (!takes("}")) {
        map.put(value(), value());
      }
      return map;
    }
    if (takes("[")) {
      List<Object> list = new ArrayList<>();
      while (!takes("]")) {
        list.add(value());
      }
      return list;
    }
    return takes("\"") ? string() : takes("null") ? null : number();
  }

  private boolean takes(String token) {
    while (" ,:".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    for (char c; (c = text.charAt(at++)) != '"'; ) {
      if (c != '\\') {
        string.append(c);
      } else if (text.charAt(at++) == 'u') {
        string.append((char) Integer.parseInt(text, at, at + 4, 16));
        at += 4;
      } else {
        string.append(ESCAPED.charAt(LETTERS.indexOf(text.charAt(at - 1))));
      }
    }
    return string.toString();
  }

  private Object number() {
    int start = at;
    while (Character.isDigit(text.charAt(at))) {
      at++;
    }
    return Integer.parseInt(text, start, at, 10);
  }
}
