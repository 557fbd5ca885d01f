package org.eliminant.formats.internal;

import java.math.BigInteger;
import org.eliminant.api.InvalidInputException;
import org.eliminant.api.Polynomial;

/** Reads one polynomial by recursive descent. */
public final class Parser {
  private final String text;
  private int at;

  /** Starts at the beginning of a text. */
  public Parser(String text) {
    this.text = text.replace(" ", "").replace("**", "^");
  }

  /** The whole text as a polynomial. */
  public Polynomial all() {
    Polynomial f = sum();
    f = take('=') ? f.subtract(sum()) : f;
    if (at < text.length()) {
      throw new InvalidInputException("unexpected " + text.charAt(at));
    }
    return f;
  }

  private boolean take(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private Polynomial sum() {
    Polynomial.Builder sum = Polynomial.builder();
    do {
      Polynomial term = power();
      for (boolean times; (times = take('*')) || take('/'); ) {
        Polynomial factor = power();
        if (!times && factor.variables().size() > 0) {
          throw new InvalidInputException("division by " + factor);
        }
        term = times ? term.multiply(factor) : term.multiply(factor.constantTerm().pow(-1));
      }
      sum.add(term);
    } while (take('+') || text.startsWith("-", at));
    return sum.build();
  }

  private Polynomial power() {
    if (take('-')) {
      return power().negate();
    }
    Polynomial base;
    if (take('(')) {
      base = sum();
      if (!take(')')) {
        throw new InvalidInputException("a bracket is not closed");
      }
    } else {
      String word = word();
      base =
          Character.isDigit(word.charAt(0))
              ? Polynomial.of(new BigInteger(word))
              : Polynomial.variable(word);
    }
    return take('^') ? base.pow(Integer.parseInt(word())) : base;
  }

  private String word() {
    int from = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    if (from == at) {
      throw new InvalidInputException("a number or a name is missing");
    }
    return text.substring(from, at);
  }
}
