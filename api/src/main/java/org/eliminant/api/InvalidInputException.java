package org.eliminant.api;

/** Input or options that cannot be taken. The message is written for the user. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal whose message names the cause and, for text, the place. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates a refusal that keeps the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
