package org.eliminant.api;

/** A job that is past one of the {@link Limits}. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  /** Creates a refusal whose message gives the estimate, the limit and how to raise it. */
  public LimitExceededException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** The limit that was passed. */
  public Limit limit() {
    return limit;
  }
}
