package io.gridrisk.importers.internal.opendss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** OpenDSS's in-line arithmetic, which is in reverse Polish notation with angles in degrees. */
final class Expression {
  private Expression() {}

  /** Not a number if the words are not one whole expression. */
  static double value(List<Argument> words) {
    Deque<Double> stack = new ArrayDeque<>();
    for (Argument item : words) {
      String word = item.lowerCase();
      if (Argument.isNumber(word)) {
        stack.push(Double.parseDouble(word));
      } else if (word.equals("pi")) {
        stack.push(Math.PI);
      } else if (word.equals("swap") && stack.size() > 1) {
        double top = stack.pop();
        double next = stack.pop();
        stack.push(top);
        stack.push(next);
      } else if (word.matches("[-+*/^]|atan2") && stack.size() > 1) {
        double right = stack.pop();
        stack.push(binary(word, stack.pop(), right));
      } else if (stack.isEmpty()) {
        return Double.NaN;
      } else {
        stack.push(unary(word, stack.pop()));
      }
    }
    return stack.size() == 1 ? stack.pop() : Double.NaN;
  }

  private static double binary(String operator, double left, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "^" -> Math.pow(left, right);
      default -> Math.toDegrees(Math.atan2(left, right));
    };
  }

  private static double unary(String function, double x) {
    return switch (function) {
      case "sqr" -> x * x;
      case "sqrt" -> Math.sqrt(x);
      case "inv" -> 1 / x;
      case "ln" -> Math.log(x);
      case "exp" -> Math.exp(x);
      case "log10" -> Math.log10(x);
      case "sin" -> Math.sin(Math.toRadians(x));
      case "cos" -> Math.cos(Math.toRadians(x));
      case "tan" -> Math.tan(Math.toRadians(x));
      case "asin" -> Math.toDegrees(Math.asin(x));
      case "acos" -> Math.toDegrees(Math.acos(x));
      case "atan" -> Math.toDegrees(Math.atan(x));
      default -> Double.NaN;
    };
  }
}
